import { type ReactNode, useState } from "react";
import {
  Column,
  Row,
  splitClusters,
  Text,
  useScreenReader,
  validateProps,
} from "../../reconciler/index.js";
import { aNumber, aString, required } from "../shared/check.js";
import type { WidgetProps } from "../shared/control.js";
import { clamp, fillingWidth, NATURAL_WIDTH, useRoom } from "../shared/size.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";

export interface ProgressBarProps extends WidgetProps {
  /** How much is done, from 0 to `max`; clamped. */
  value: number;
  /** Default: 100. */
  max?: number;
  /** Text before the bar. */
  label?: string;
  /** Shows the percentage after the bar. Default: true. */
  showPercent?: boolean;
}

const RULES = { value: required(aNumber), max: aNumber, label: aString };

/** Rounds down, so that only finished work looks finished, but forgives 0.29 * 100 its error. */
const wholePart = (fraction: number, whole: number): number => Math.floor(fraction * whole + 1e-9);

/** The percentage as it was when it last passed a multiple of ten, which is all that is said. */
function useSpokenPercent(percent: number): number {
  const [spoken, setSpoken] = useState(percent);
  if (useScreenReader() && Math.floor(percent / 10) !== Math.floor(spoken / 10)) setSpoken(percent);
  return spoken;
}

/** A bar as wide as its container. `color` is that of the filled part. */
export function ProgressBar(props: ProgressBarProps): ReactNode {
  validateProps("ProgressBar", props, RULES);
  const { value, max, label, showPercent = true, color, ...rest } = props;
  const { accent, muted, symbols } = useTheme();
  const [room, onLayout] = useRoom();
  const width = room?.width ?? NATURAL_WIDTH;
  // 0 of 0 is not a number, and is what an empty job gives.
  const fraction = clamp(value / (max ?? 100) || 0, 0, 1);
  const spokenPercent = useSpokenPercent(wholePart(fraction, 100));
  const steps = splitClusters(symbols.barSteps);
  const filled = wholePart(fraction, width * steps.length);
  const full = steps[steps.length - 1].repeat(Math.floor(filled / steps.length));
  const partial = steps[(filled % steps.length) - 1] ?? "";
  return (
    <Row
      gap={1}
      aria-role="progressbar"
      aria-label={label}
      aria-valuetext={`${spokenPercent}%`}
      {...fillingWidth(props, 1)}
      {...rest}
    >
      {label && <Text wrap="truncate">{oneLine(label)}</Text>}
      <Column width={NATURAL_WIDTH} flexBasis={0} flexGrow={1} height={1} onLayout={onLayout}>
        <Text wrap="hard">
          <Text color={color ?? accent}>{full + partial}</Text>
          <Text {...muted}>
            {symbols.barTrack.repeat(width - Math.ceil(filled / steps.length))}
          </Text>
        </Text>
      </Column>
      {showPercent && <Text flexShrink={0}>{`${wholePart(fraction, 100)}%`.padStart(4)}</Text>}
    </Row>
  );
}

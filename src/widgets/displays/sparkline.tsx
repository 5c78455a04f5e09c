import type { ReactNode } from "react";
import {
  type AriaProps,
  Column,
  Row,
  splitClusters,
  Text,
  useScreenReader,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { aFiniteNumber, anArray, required } from "../shared/check.js";
import type { WidgetProps } from "../shared/control.js";
import { mapRange } from "../shared/map-range.js";
import { clamp, fillingWidth, useRoom } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";

export interface SparklineProps extends WidgetProps {
  /** One column each, newest last. What is not a finite number leaves a gap. */
  data: readonly number[];
  /** The value at the bottom. Default: 0, or the least one shown if that is lower. */
  min?: number;
  /** The value at the top. Default: the greatest one shown. */
  max?: number;
}

const RULES = { data: required(anArray), min: aFiniteNumber, max: aFiniteNumber };

function describe(values: readonly number[]): AriaProps {
  const [latest, least, most] = [values.at(-1) ?? 0, Math.min(...values), Math.max(...values)].map(
    (value) => Number(value.toFixed(2)),
  );
  const summary = values.length === 0 ? "no data" : `latest ${latest}, from ${least} to ${most}`;
  return { "aria-role": "img", "aria-valuetext": summary, "aria-live": "off" };
}

/** A small bar chart of the newest values that fit. It is one row high unless told otherwise. */
export function Sparkline(props: SparklineProps): ReactNode {
  validateProps("Sparkline", props, RULES);
  const { data, min, max, ...rest } = props;
  const { accent, symbols } = useTheme();
  const hasScreenReader = useScreenReader();
  const [room, onLayout] = useRoom();
  const naturalWidth = Math.min(data.length, useWindowSize().columns);
  const { height, width } = room ?? { height: 1, width: naturalWidth };
  const shown = data.slice(Math.max(0, data.length - width));
  const known = shown.filter(Number.isFinite);
  const bottom = min ?? Math.min(0, ...known);
  const range = (max ?? Math.max(...known)) - bottom;
  const steps = [" ", ...splitClusters(symbols.sparkSteps)];
  const perRow = steps.length - 1;
  // The least value still gets a step, which tells it from a gap.
  const levels = shown.map((value) => {
    const fraction = range > 0 ? clamp((value - bottom) / range || 0, 0, 1) : 0;
    return Number.isFinite(value) ? 1 + Math.round(fraction * (height * perRow - 1)) : 0;
  });
  const drawRow = (row: number): string =>
    levels.map((level) => steps[clamp(level - (height - 1 - row) * perRow, 0, perRow)]).join("");
  return (
    <Row
      {...(hasScreenReader && describe(known))}
      {...fillingWidth(props, 1)}
      {...rest}
      color={rest.color ?? accent}
    >
      <Column width={naturalWidth} minHeight={1} flexGrow={1} onLayout={onLayout}>
        <Text position="absolute" wrap="hard">
          {mapRange(0, height, drawRow).join("\n")}
        </Text>
      </Column>
    </Row>
  );
}

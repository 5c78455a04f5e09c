import type { ReactNode } from "react";
import {
  Text,
  useAnimation,
  useCapabilities,
  useScreenReader,
  validateProps,
} from "../../reconciler/index.js";
import { aString, oneOf } from "../shared/check.js";
import type { WidgetProps } from "../shared/control.js";
import { useTheme } from "../shared/theme.js";

const FRAMES = { dots: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", line: "-\\|/", arc: "◜◠◝◞◡◟" };
const FRAME_MS = 80;
const BUSY = { busy: true };

export interface SpinnerProps extends WidgetProps {
  /** Text after the spinner. */
  label?: string;
  /** Default: `"dots"`. Without Unicode it is always `"line"`. */
  type?: keyof typeof FRAMES;
}

const RULES = { label: aString, type: oneOf(...Object.keys(FRAMES)) };

/** Shows that work is going on. It is text, so it can go inside a `<Text>`. */
export function Spinner(props: SpinnerProps): ReactNode {
  validateProps("Spinner", props, RULES);
  const { label, type, color, ...rest } = props;
  const { accent } = useTheme();
  const { hasUnicode, isInteractive } = useCapabilities();
  const turns = !useScreenReader() && isInteractive;
  // In step, any number of spinners cost one frame at a time.
  const { frame } = useAnimation({ interval: FRAME_MS, isInStep: true });
  const frames = FRAMES[hasUnicode ? (type ?? "dots") : "line"];
  return (
    <Text aria-role="status" aria-state={BUSY} aria-label={label} {...rest}>
      <Text aria-hidden color={color ?? accent}>
        {frames[(turns ? frame : 0) % frames.length]}
      </Text>
      {label && ` ${label}`}
    </Text>
  );
}

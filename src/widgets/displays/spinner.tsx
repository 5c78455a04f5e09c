import { type ReactNode, useSyncExternalStore } from "react";
import { Text, useCapabilities, useScreenReader, validateProps } from "../../reconciler/index.js";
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

// All spinners share one timer, so that any number of them cost one frame a step.
const spinners = new Set<() => void>();
let timer: NodeJS.Timeout | undefined;
let step = 0;

function subscribeToSteps(onStep: () => void): () => void {
  spinners.add(onStep);
  timer ??= setInterval(() => {
    step++;
    for (const spinner of spinners) spinner();
  }, FRAME_MS);
  return () => {
    spinners.delete(onStep);
    if (spinners.size > 0) return;
    clearInterval(timer);
    timer = undefined;
    step = 0;
  };
}

/** Shows that work is going on. It is text, so it can go inside a `<Text>`. */
export function Spinner(props: SpinnerProps): ReactNode {
  validateProps("Spinner", props, RULES);
  const { label, type, color, ...rest } = props;
  const { accent } = useTheme();
  const { hasUnicode, isInteractive } = useCapabilities();
  const turns = !useScreenReader() && isInteractive;
  const now = useSyncExternalStore(subscribeToSteps, () => (turns ? step : 0));
  const frames = FRAMES[hasUnicode ? (type ?? "dots") : "line"];
  return (
    <Text aria-role="status" aria-state={BUSY} aria-label={label} {...rest}>
      <Text aria-hidden color={color ?? accent}>
        {frames[now % frames.length]}
      </Text>
      {label && ` ${label}`}
    </Text>
  );
}

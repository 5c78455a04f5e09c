export {
  type Animation as AnimationResult,
  useAnimation,
  useCursor,
  useScreenReader as useIsScreenReaderEnabled,
} from "../reconciler/index.js";
export type { RenderOptions } from "./app/options.js";
export { type Instance, render } from "./app/render.js";
export { type RenderToStringOptions, renderToString } from "./app/render-to-string.js";
export { Box, Newline, Spacer, Text, Transform } from "./components/elements.js";
export { Static } from "./components/static.js";
export {
  type AppProps,
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  useApp,
  useStderr,
  useStdin,
  useStdout,
  useWindowSize,
} from "./hooks/app.js";
export { type BoxMetrics, type UseBoxMetricsResult, useBoxMetrics } from "./hooks/box-metrics.js";
export { useFocus, useFocusManager } from "./hooks/focus.js";
export { useInput, usePaste } from "./hooks/input.js";
export { type DOMElement, type ElementMetrics, measureElement } from "./nodes/dom.js";
export type {
  BoxProps,
  NewlineProps,
  StaticProps,
  TextProps,
  TransformProps,
} from "./props/types.js";
export type { Key } from "./services/key.js";
export {
  type KittyFlagName,
  type KittyKeyboardOptions,
  kittyFlags,
  kittyModifiers,
} from "./services/kitty.js";
export type { SuspendTerminal, TerminalSuspension, WindowSize } from "./services/services.js";

/** Where the cursor goes, from the corner of the frame. */
export type CursorPosition = { x: number; y: number };

export { splitClusters } from "../curses/cells/width.js";
export type { CursesWindow as WINDOW } from "../curses/state/window.js";
export type { DevToolsAddress } from "./app/dev-tools.js";
export type { FrameReport, RenderOptions } from "./app/options.js";
export { type Instance, render } from "./app/render.js";
export { type RenderToStringOptions, renderToString } from "./app/render-to-string.js";
export {
  Box,
  Column,
  HLine,
  Pad,
  Row,
  Spacer,
  Static,
  type StaticProps,
  Text,
  VLine,
  Window,
} from "./elements.js";
export type { Key } from "./events/key.js";
export type {
  Bounds,
  CursorPosition,
  ElementHandle,
  EventProps,
  KeyHandler,
  MouseEvent,
  MouseHandler,
  PasteHandler,
} from "./events/types.js";
export { flushSync } from "./flush-sync.js";
export {
  type Focus,
  type FocusControls,
  type FocusOptions,
  useFocus,
  useFocusManager,
} from "./hooks/focus.js";
export { type InputOptions, useInput, usePaste } from "./hooks/input.js";
export {
  type AppControls,
  type Capabilities,
  type Curses,
  type CursorControls,
  useApp,
  useCapabilities,
  useCurses,
  useCursor,
  useTitle,
  useWindowSize,
  type WindowSize,
} from "./hooks/terminal.js";
export { createPortal } from "./portal.js";
export type { Color } from "./props/color.js";
export { type PropRules, type Rule as PropRule, validateProps } from "./props/rules.js";
export type {
  BorderCharacters,
  BoxProps,
  ContainerProps,
  FlexProps,
  LayoutProps,
  LineProps,
  PadProps,
  ScrollPosition,
  Size,
  StyleProps,
  TextProps,
  WindowProps,
  Wrap,
} from "./props/types.js";
export { textWidth, wrapText } from "./text/measure.js";

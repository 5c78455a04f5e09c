export type { Color } from "../curses/host.js";
export { splitClusters, type WINDOW } from "../curses/host.js";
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
  Scrollbar,
  Spacer,
  Text,
  VLine,
  Window,
} from "./elements.js";
export type { Command, KeyBinding } from "./events/key-map.js";
export { FullScreen } from "./full-screen.js";
export { type Animation, type AnimationOptions, useAnimation } from "./hooks/animation.js";
export {
  type Capabilities,
  type ColorScheme,
  useCapabilities,
  useColorScheme,
  useScreenReader,
} from "./hooks/capabilities.js";
export { type Clipboard, useClipboard } from "./hooks/clipboard.js";
export { type CursorControls, useCursor } from "./hooks/cursor.js";
export {
  type Focus,
  type FocusControls,
  type FocusOptions,
  useFocus,
  useFocusManager,
} from "./hooks/focus.js";
export { useHoldInput } from "./hooks/hold-input.js";
export { type InputOptions, useInput, usePaste } from "./hooks/input.js";
export { type KeyMapOptions, useKeyMap, useKeys } from "./hooks/keys.js";
export type { SetOverlay } from "./hooks/overlays.js";
export {
  type AppControls,
  type Curses,
  useApp,
  useCurses,
  useOverlay,
  useWindowSize,
  type WindowSize,
} from "./hooks/terminal.js";
export { useTitle } from "./hooks/title.js";
export { useBounds } from "./hooks/watched.js";
export type { AriaProps, AriaRole, AriaState } from "./props/aria-types.js";
export type {
  Bounds,
  CursorPosition,
  ElementHandle,
  EventProps,
  KeyHandler,
  MouseEvent,
  MouseHandler,
  PasteHandler,
} from "./props/event-types.js";
export type { Key } from "./props/key.js";
export { matchKey, normalizeKeyName } from "./props/key-names.js";
export { type PropRules, type Rule as PropRule, validateProps } from "./props/rules.js";
export type {
  BorderCharacters,
  BoxProps,
  ContainerProps,
  FlexProps,
  LayoutProps,
  LineProps,
  PadProps,
  ScrollbarLook,
  ScrollbarPart,
  ScrollbarProps,
  ScrollHandle,
  ScrollPosition,
  Size,
  StyleProps,
  TextProps,
  WindowProps,
  Wrap,
} from "./props/types.js";
export { flushSync } from "./renderer/flush-sync.js";
export { createPortal } from "./renderer/portal.js";
export { Static, type StaticProps } from "./static.js";
export { textWidth, wrapText } from "./text/measure.js";
export { wordAround } from "./text/words.js";

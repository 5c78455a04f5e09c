// The core as a renderer sees it. Nothing outside the core imports any other of its files.
export {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  COLOR_BITS,
  COLOR_DEFAULT,
  COLOR_INDEXED,
  COLOR_KIND,
  COLOR_RGB,
  COLOR_VALUE,
  FOREGROUND,
  GLYPH,
  JOINABLE,
  type Pen,
  PLAIN_PEN,
  STRIKETHROUGH,
  STYLE,
  STYLE_PAIR,
  UNDERLINE_SHAPE,
  UNDERLINE_SHAPE_SHIFT,
  WIDE_TAIL,
} from "./cells/cell.js";
export { styleOf } from "./cells/character.js";
export { acsToUnicode } from "./cells/line-drawing.js";
export { spellControl } from "./cells/printable.js";
export { rowText } from "./cells/read-text.js";
export {
  clusterEnd,
  clusterWidthAt,
  isPrintableAscii,
  splitClusters,
  textWidth as drawnWidth,
  textWidth,
} from "./cells/width.js";
export {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_CHARTEXT,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  type chtype,
} from "./constants/attributes.js";
export { isWithin, MAX_COLUMNS, MAX_LINES, MAX_WINDOW_LINES } from "./constants/limits.js";
export { werase } from "./functions/clear.js";
export { enableDefaultColors } from "./functions/color.js";
export { closeScreen, openScreen } from "./functions/initscr.js";
export { createPad, pnoutrefresh } from "./functions/pad.js";
export { isPanelWindow, updatePanels } from "./functions/panel.js";
export { wnoutrefresh } from "./functions/refresh.js";
export { wresize } from "./functions/resize.js";
export { wsyncup } from "./functions/sync.js";
export { delwin, derwin, dupwin, mvderwin } from "./functions/window.js";
export { encodeKey, encodeMouse, encodePaste } from "./input/encode.js";
export type { InputEvent, KeyEvent, MouseReport } from "./input/events.js";
export { Brush } from "./screen/brush.js";
export { currentScreen, makeCurrent } from "./screen/current.js";
export type { FrameSource, Screen as SCREEN } from "./screen/screen.js";
export { WindowStack } from "./screen/stack.js";
export {
  type CursesWindow as WINDOW,
  CursesWindow,
  createWindow,
  isLive,
  type WindowManager,
} from "./screen/window.js";
export { LARGEST_SIDE } from "./terminal/size.js";
export {
  type InputStream,
  isStandardInput,
  isStandardOutput,
  type OutputStream,
  showsScreens,
} from "./terminal/streams.js";
export type { MouseTracking } from "./terminal/wishes.js";
export type { Environment } from "./terminfo/database.js";

// The core as a renderer sees it. The React layer imports no other file of the core, and `index.ts`
// would load all of curses at start-up.

// Public names.
export type { cchar_t } from "./cells/character.js";
export type { Color } from "./cells/color.js";
export type { Pen as PEN, PenOptions } from "./cells/pen.js";
export {
  A_ALTCHARSET,
  A_CHARTEXT,
  A_DIM,
  type chtype,
} from "./constants/attributes.js";
export { wattrset } from "./functions/attr.js";
export { wborder_rect, whline_set, wvline_set } from "./functions/border.js";
export { werase } from "./functions/clear.js";
export { wisolate, wnoclip, wsetclip } from "./functions/clip.js";
export { PAIR_NUMBER } from "./functions/color.js";
export {
  getbegx,
  getbegy,
  getcurx,
  getcury,
  getmaxx,
  getmaxy,
  getparx,
  getpary,
  is_pad,
  wgetparent,
} from "./functions/getters.js";
export { delscreen, set_term } from "./functions/initscr.js";
export { joinok, wjoin } from "./functions/join.js";
export { setsyx } from "./functions/kernel.js";
export { wmove } from "./functions/move.js";
export { clearok } from "./functions/outopts.js";
export { copywin } from "./functions/overlay.js";
export { newpad, pnoutrefresh } from "./functions/pad.js";
export { newpen, wbkgdset_pen, wsetpen } from "./functions/pen.js";
export { doupdate, wnoutrefresh } from "./functions/refresh.js";
export { wresize } from "./functions/resize.js";
export { wscrl_rect } from "./functions/scroll.js";
export { newstack, setstack, wsetview } from "./functions/stack.js";
export { wsyncup } from "./functions/sync.js";
export { is_linetouched, untouchwin } from "./functions/touch.js";
export { delwin, derwin, duppad, mvderwin, mvwin, newwin } from "./functions/window.js";
export type { Screen as SCREEN } from "./screen/screen.js";
export type { WindowStack as STACK } from "./screen/stack.js";
export type { CursesWindow as WINDOW } from "./screen/window.js";
export type { InputStream, OutputStream } from "./terminal/streams.js";

// Names that are not public. A renderer may also call the methods of a pen and of a screen's parts.

// A `transform` gets text with the colour codes of its pens, which are opaque.
export { CodedLine } from "./cells/color-codes.js";
// Text is spelled out before it is measured, as `waddch` would spell it.
export { spellControl } from "./cells/printable.js";
// Pipes and the harness need a row as it looks, and `winstr` gives line drawing as letters.
export { rowText } from "./cells/read-text.js";
// Layout and clipping use the same arithmetic of rectangles.
export * as rects from "./cells/rect.js";
export {
  // Lines break between the clusters that cells will hold.
  clusterEnd,
  // Lines are measured at the widths that cells will give their clusters.
  clusterWidthAt,
  // Most text needs no search for clusters.
  isPrintableAscii,
  // `react-curses` exports this one.
  splitClusters,
  // Layout measures a line before any window holds it.
  textWidth,
} from "./cells/width.js";
// `<Text>` is clean and broken into rows already, so it skips the checks and the cursor of `waddnstr`.
export { writeRun } from "./cells/write-run.js";
// Props are refused, and windows cut, at the sizes where the core would give `ERR`.
export * as limits from "./constants/limits.js";
// `use_default_colors` fails on a mono terminal, and would undo a program's `assume_default_colors`.
export { enableDefaultColors } from "./functions/color.js";
// `newterm` has no arguments for an environment, for inline mode or for the console.
export { openScreen } from "./functions/initscr.js";
// A root inside a program's window must show it as the program would, whatever kind it is.
export { refreshInPlace } from "./functions/refresh-in-place.js";
// The harness and `<TerminalView>` send the bytes that a terminal would.
export * as encode from "./input/encode.js";
// `getch` has no code for a paste or for most chords.
export type { InputEvent } from "./input/events.js";
// A frame as a string has the direct colours and links that `win_wch` leaves out.
export { codedRow } from "./screen/coded-row.js";
export {
  // `cchar_t` has no room for a direct colour or a link.
  type Cell,
  // The harness reads direct colours and links, which `win_wch` leaves out.
  readCell,
} from "./screen/read-cell.js";
export {
  // The program holds its elements' windows too, and may have deleted one.
  isLive,
  // What the program has drawn among the elements must not scroll with them.
  takeEdited,
} from "./screen/window.js";
export {
  // `render` leaves the process's input alone when nothing is on show.
  isStandardInput,
  // `render` reads the process's input only when it draws on the process's output.
  isStandardOutput,
  // `render` prints plain text to a pipe.
  showsScreens,
} from "./terminal/streams.js";

// A module that holds only public names is exported whole; a snapshot test guards the list.

export type { cchar_t } from "./cells/character.js";
export type { Color } from "./cells/color.js";
export type { Pen as PEN, PenOptions } from "./cells/pen.js";
export type { Picture as PICTURE, Pixels } from "./cells/picture.js";
export * from "./constants/attributes.js";
export * from "./constants/status.js";
export * from "./constants/version.js";
export * from "./functions/acs.js";
export * from "./functions/addch.js";
export * from "./functions/addchstr.js";
export * from "./functions/addstr.js";
export * from "./functions/attr.js";
export { beep, flash } from "./functions/beep.js";
export * from "./functions/bkgd.js";
export * from "./functions/border.js";
export * from "./functions/cchar.js";
export * from "./functions/clear.js";
export * from "./functions/clip.js";
export {
  assume_default_colors,
  COLOR_BLACK,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  can_change_color,
  color_content,
  extended_color_content,
  has_colors,
  init_color,
  init_extended_color,
  PAIR_NUMBER,
  start_color,
  use_default_colors,
} from "./functions/color.js";
export * from "./functions/define-key.js";
export * from "./functions/delete.js";
export * from "./functions/dump.js";
export * from "./functions/getch.js";
export * from "./functions/getstr.js";
export * from "./functions/getters.js";
export * from "./functions/inch.js";
export {
  delscreen,
  endwin,
  filter,
  initscr,
  isendwin,
  newterm,
  nofilter,
  set_term,
  use_env,
  use_tioctl,
} from "./functions/initscr.js";
export * from "./functions/inopts.js";
export * from "./functions/insert.js";
export * from "./functions/join.js";
export * from "./functions/kernel.js";
export * from "./functions/keyname.js";
export { erasechar, erasewchar, killchar, killwchar } from "./functions/line-editor.js";
export * from "./functions/mouse.js";
export * from "./functions/move.js";
export * from "./functions/outopts.js";
export * from "./functions/overlay.js";
export {
  newpad,
  pecho_wchar,
  pechochar,
  pechowchar,
  pnoutrefresh,
  prefresh,
  subpad,
} from "./functions/pad.js";
export * from "./functions/pair.js";
export type { Panel as PANEL } from "./functions/panel.js";
export {
  bottom_panel,
  ceiling_panel,
  del_panel,
  ground_panel,
  hide_panel,
  move_panel,
  new_panel,
  panel_above,
  panel_below,
  panel_hidden,
  panel_userptr,
  panel_window,
  replace_panel,
  set_panel_userptr,
  show_panel,
  top_panel,
  update_panels,
} from "./functions/panel.js";
export * from "./functions/pen.js";
export * from "./functions/picture.js";
export * from "./functions/printw.js";
export { doupdate, refresh, wnoutrefresh, wrefresh } from "./functions/refresh.js";
export { is_term_resized, resize_term, resizeterm, wresize } from "./functions/resize.js";
export { ripoffline } from "./functions/ripoff.js";
export * from "./functions/scanw.js";
export * from "./functions/scroll.js";
export * from "./functions/slk.js";
export * from "./functions/stack.js";
export * from "./functions/sync.js";
export * from "./functions/termattrs.js";
export * from "./functions/termcap.js";
export * from "./functions/terminfo.js";
export * from "./functions/touch.js";
export * from "./functions/video.js";
export * from "./functions/wacs.js";
export * from "./functions/wide-attributes.js";
export {
  delwin,
  derwin,
  duppad,
  dupwin,
  mvderwin,
  mvwin,
  newwin,
  subwin,
} from "./functions/window.js";
export { wrapper } from "./functions/wrapper.js";
export * from "./input/key-codes.js";
export {
  ALL_MOUSE_EVENTS,
  BUTTON_ALT,
  BUTTON_CLICK,
  BUTTON_CTRL,
  BUTTON_DOUBLE_CLICK,
  BUTTON_PRESS,
  BUTTON_RELEASE,
  BUTTON_SHIFT,
  BUTTON_TRIPLE_CLICK,
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON1_TRIPLE_CLICKED,
  BUTTON2_CLICKED,
  BUTTON2_DOUBLE_CLICKED,
  BUTTON2_PRESSED,
  BUTTON2_RELEASED,
  BUTTON2_TRIPLE_CLICKED,
  BUTTON3_CLICKED,
  BUTTON3_DOUBLE_CLICKED,
  BUTTON3_PRESSED,
  BUTTON3_RELEASED,
  BUTTON3_TRIPLE_CLICKED,
  BUTTON4_CLICKED,
  BUTTON4_DOUBLE_CLICKED,
  BUTTON4_PRESSED,
  BUTTON4_RELEASED,
  BUTTON4_TRIPLE_CLICKED,
  BUTTON5_CLICKED,
  BUTTON5_DOUBLE_CLICKED,
  BUTTON5_PRESSED,
  BUTTON5_RELEASED,
  BUTTON5_TRIPLE_CLICKED,
  type mmask_t,
  REPORT_MOUSE_POSITION,
} from "./input/mouse-masks.js";
export type { MEVENT } from "./input/mouse-state.js";
export type { Graphics } from "./pictures/graphics.js";
export {
  COLOR_PAIRS,
  COLORS,
  COLS,
  curscr,
  ESCDELAY,
  LINES,
  newscr,
  stdscr,
  TABSIZE,
} from "./screen/current.js";
export type { Screen as SCREEN } from "./screen/screen.js";
export type { WindowStack as STACK } from "./screen/stack.js";
export type { CursesWindow as WINDOW } from "./screen/window.js";
export type { InputStream, OutputStream } from "./terminal/streams.js";
export { use_extended_names } from "./terminfo/database.js";
export { cur_term, set_curterm, type Term as TERMINAL } from "./terminfo/term.js";

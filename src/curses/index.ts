// A module that holds only public names is exported whole; a snapshot test guards the list.
export * from "./acs.js";
export * from "./addch.js";
export * from "./addchstr.js";
export * from "./addstr.js";
export * from "./attr.js";
export * from "./attributes.js";
export { beep, flash } from "./beep.js";
export * from "./bkgd.js";
export * from "./border.js";
export * from "./cchar.js";
export type { cchar_t } from "./cells/character.js";
export * from "./clear.js";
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
} from "./color.js";
export * from "./delete.js";
export * from "./dump.js";
export * from "./getters.js";
export * from "./inch.js";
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
} from "./initscr.js";
export * from "./input/define-key.js";
export * from "./input/getch.js";
export * from "./input/getstr.js";
export * from "./input/inopts.js";
export * from "./input/key-codes.js";
export * from "./input/keyname.js";
export { erasechar, erasewchar, killchar, killwchar } from "./input/line-editor.js";
export * from "./input/mouse.js";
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
export * from "./insert.js";
export * from "./kernel.js";
export * from "./move.js";
export * from "./outopts.js";
export * from "./overlay.js";
export {
  newpad,
  pecho_wchar,
  pechochar,
  pechowchar,
  pnoutrefresh,
  prefresh,
  subpad,
} from "./pad.js";
export * from "./pair.js";
export type { Panel as PANEL } from "./panel.js";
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
} from "./panel.js";
export * from "./printw.js";
export { doupdate, refresh, wnoutrefresh, wrefresh } from "./refresh.js";
export { is_term_resized, resize_term, resizeterm, wresize } from "./resize.js";
export { ripoffline } from "./ripoff.js";
export * from "./scanw.js";
export * from "./scroll.js";
export * from "./slk.js";
export {
  COLOR_PAIRS,
  COLORS,
  COLS,
  curscr,
  LINES,
  newscr,
  stdscr,
  TABSIZE,
} from "./state/current.js";
export type { Screen as SCREEN } from "./state/screen.js";
export type { CursesWindow as WINDOW } from "./state/window.js";
export * from "./status.js";
export * from "./sync.js";
export * from "./termattrs.js";
export * from "./termcap.js";
export type { InputStream, OutputStream } from "./terminal/streams.js";
export { use_extended_names } from "./terminal/terminfo/database.js";
export { cur_term, set_curterm, type Term as TERMINAL } from "./terminal/terminfo/term.js";
export * from "./terminfo.js";
export * from "./touch.js";
export * from "./video.js";
export * from "./wacs.js";
export * from "./wide-attributes.js";
export { delwin, derwin, dupwin, mvderwin, mvwin, newwin, subwin } from "./window.js";

import { isWithin, MAX_COLUMNS } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen, updateBindings } from "../screen/current.js";
import { isLive, type MaybeWindow } from "../screen/window.js";

type Option = "clearOk" | "idlOk" | "idcOk" | "immedOk" | "leaveOk" | "scrollOk";

const setter =
  (option: Option) =>
  (win: MaybeWindow, on: boolean | number): number => {
    if (!isLive(win)) return ERR;
    win[option] = Boolean(on);
    return OK;
  };

/** With `on`, the next refresh of `win` clears the terminal and paints it all again. */
export const clearok = setter("clearOk");
/** Recorded for `is_idlok`. The terminal's line scrolling is used wherever it is cheaper. */
export const idlok = setter("idlOk");
/** Recorded for `is_idcok`. The cheapest way to change a line is used either way. */
export const idcok = setter("idcOk");
/** With `on`, every change to `win` is followed by `wrefresh`. */
export const immedok = setter("immedOk");
/** With `on`, a refresh of `win` leaves the terminal's cursor wherever drawing ended. */
export const leaveok = setter("leaveOk");
/** With `on`, output past the foot of the scrolling region scrolls it, and `wscrl` is allowed. */
export const scrollok = setter("scrollOk");

/** Sets the columns between tab stops on the current screen. */
export function set_tabsize(columns: number): number {
  if (currentScreen === null || !isWithin(columns, 1, MAX_COLUMNS)) return ERR;
  currentScreen.tabSize = columns;
  updateBindings(currentScreen);
  return OK;
}

import { CELL_WORDS, WIDE_HEAD, WIDE_TAIL } from "../cells/cell.js";
import { ERR, OK } from "../constants/status.js";
import { hintScrolled, stageSpan } from "../screen/copy-span.js";
import { currentScreen } from "../screen/current.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { wsyncdown, wsyncup } from "./sync.js";
import { onStdscr } from "./variants.js";

/** Copies the changed span of row `y`, widened to whole glyphs and cut to `width` columns. */
function stageChanges(win: CursesWindow, y: number, screenY: number, width: number): void {
  let from = win.firstChanged[y];
  let to = Math.min(win.lastChanged[y] + 1, width);
  if (from >= 0 && from < to) {
    const row = win.grid.read(win.gridY + y);
    if (from > 0 && row[(win.gridX + from) * CELL_WORDS] & WIDE_TAIL) from--;
    // As in ncurses, a span that ends in a wide glyph runs on to the next one.
    if (row[(win.gridX + to - 1) * CELL_WORDS] & (WIDE_HEAD | WIDE_TAIL)) {
      while (to < width && !(row[(win.gridX + to) * CELL_WORDS] & WIDE_HEAD)) to++;
    }
    stageSpan(win, y, from, to, screenY, win.beginX);
  }
  win.untouch(y);
}

/** Hands the window's wishes for the next update over to `newscr`. */
export function stageOptions(win: CursesWindow): void {
  const { newscr } = win.screen;
  if (win.clearOk) {
    win.clearOk = false;
    newscr.clearOk = true;
  }
  newscr.leaveOk = win.leaveOk;
}

/** Leaves the refresh to the manager of `win` or of an ancestor, and tells whether there is one. */
export function stageManaged(win: CursesWindow): boolean {
  let managed = win;
  while (managed.manager === null && managed.parent !== null) managed = managed.parent;
  if (managed.manager === null) return false;
  if (managed !== win) {
    wsyncup(win);
    win.untouchAll();
  }
  stageOptions(win);
  managed.manager.stage(managed);
  return true;
}

/** Copies what has changed in `win` to `newscr`, for the next `doupdate`. A pad gives `ERR`. */
export function wnoutrefresh(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  win.hasMoved = false;
  if (stageManaged(win)) return OK;
  if (win.isPad) return ERR;
  const { newscr } = win.screen;
  // As in ncurses, a screen that grows is filled with the background refreshed last.
  newscr.background.set(win.background);
  wsyncdown(win);
  const top = win.beginY + win.offsetY;
  const height = Math.min(win.height, newscr.height - top);
  const width = Math.min(win.width, newscr.width - win.beginX);
  for (let y = 0; y < height; y++) stageChanges(win, y, top + y, width);
  hintScrolled(win, top, win.beginX);
  stageOptions(win);
  if (!win.leaveOk) {
    newscr.cursorY = top + win.cursorY;
    newscr.cursorX = win.beginX + win.cursorX;
  }
  return OK;
}

/** Makes the terminal show `newscr`, sending only what differs, in one write. */
export function doupdate(): number {
  if (currentScreen === null) return ERR;
  currentScreen.update();
  return OK;
}

/** `wnoutrefresh`, then `doupdate`. On `curscr`, clears the terminal and paints it all again. */
export function wrefresh(win: MaybeWindow): number {
  if (!isLive(win)) return ERR;
  if (win === win.screen.curscr) win.clearOk = true;
  else if (wnoutrefresh(win) === ERR) return ERR;
  win.screen.update();
  return OK;
}

/** `wrefresh` on `stdscr`. */
export const refresh = onStdscr(wrefresh);

/** Ends a change to `win`: does what `immedok` and `syncok` ask for, and returns `OK`. */
export function changed(win: CursesWindow): number {
  if (win.immedOk) wrefresh(win);
  if (win.syncOk) wsyncup(win);
  return OK;
}

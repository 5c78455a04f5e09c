import { BLANK, fillCells, PLAIN_STYLE } from "../cells/cell.js";
import { cropCells, touchLines } from "../cells/edit.js";
import { ERR, OK } from "../constants/status.js";
import { isWindowImage } from "../dump/image.js";
import { type DumpFile, readRecord, writeRecord } from "../dump/record.js";
import { restoreWindow } from "../dump/restore.js";
import { captureWindow } from "../dump/snapshot.js";
import { currentScreen } from "../screen/current.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { delwin } from "./window.js";

/** Saves `win`, a window or a pad, in a file: a path, or a descriptor that can take several. */
export function putwin(win: MaybeWindow, file: DumpFile): number {
  return isLive(win) && writeRecord(file, captureWindow(win)) ? OK : ERR;
}

/** Makes a window from the next one that `putwin` saved in `file`. Null if that is damaged. */
export function getwin(file: DumpFile): CursesWindow | null {
  if (currentScreen === null) return null;
  const image = readRecord(file);
  return isWindowImage(image) ? restoreWindow(currentScreen, image) : null;
}

/** Saves the screen, as the last `wnoutrefresh` left it. */
export function scr_dump(file: DumpFile): number {
  return putwin(currentScreen?.newscr, file);
}

/** Fills `target` from the top left of `saved`, and with blanks where that is smaller. */
function replaceCells(target: CursesWindow, saved: CursesWindow): void {
  for (let y = 0; y < target.height; y++) {
    const row = target.grid.write(y);
    fillCells(row, 0, target.width, BLANK, PLAIN_STYLE);
    if (y < saved.height)
      cropCells(saved.grid.read(y), 0, row, Math.min(saved.width, target.width));
  }
  target.cursorY = Math.min(saved.cursorY, target.height - 1);
  target.cursorX = Math.min(saved.cursorX, target.width - 1);
}

function loadInto(file: DumpFile, targets: ("curscr" | "newscr")[]): number {
  const saved = getwin(file);
  if (saved === null) return ERR;
  const { screen } = saved;
  for (const target of targets) replaceCells(screen[target], saved);
  touchLines(screen.newscr, 0, screen.lines);
  delwin(saved);
  return OK;
}

/** Makes the next `doupdate` show the screen that `scr_dump` saved. */
export function scr_restore(file: DumpFile): number {
  return loadInto(file, ["newscr"]);
}

/** Tells curses that the terminal already shows a saved screen. */
export function scr_init(file: DumpFile): number {
  return loadInto(file, ["curscr"]);
}

/** `scr_init` and `scr_restore` together. */
export function scr_set(file: DumpFile): number {
  return loadInto(file, ["curscr", "newscr"]);
}

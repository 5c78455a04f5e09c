import type { CursesWindow } from "../screen/window.js";
import { pnoutrefresh } from "./pad.js";
import { isPanelWindow, updatePanels } from "./panel.js";
import { wnoutrefresh } from "./refresh.js";

/**
 * Takes a program's window to `newscr` as the program last did: a pad to its viewport, and a panel
 * under those above it. The cursor stays where the program put it.
 */
export function refreshInPlace(win: CursesWindow): void {
  const { newscr } = win.screen;
  const { cursorY, cursorX, leaveOk } = newscr;
  if (isPanelWindow(win)) {
    updatePanels(win.screen);
  } else if (win.viewport !== null) {
    const { padY, padX, top, left, bottom, right } = win.viewport;
    pnoutrefresh(win, padY, padX, top, left, bottom, right);
  } else {
    wnoutrefresh(win);
  }
  Object.assign(newscr, { cursorY, cursorX, leaveOk });
}

import type { CursesWindow } from "../screen/window.js";
import { noutrefreshInPlace } from "./pad.js";
import { isPanelWindow, updatePanels } from "./panel.js";

/**
 * Takes a program's window to `newscr` as the program last did: a pad to its viewport, and a panel
 * under those above it. The cursor stays where the program put it.
 */
export function refreshInPlace(win: CursesWindow): void {
  const { newscr } = win.screen;
  const { cursorY, cursorX, leaveOk } = newscr;
  if (isPanelWindow(win)) updatePanels(win.screen);
  else noutrefreshInPlace(win);
  Object.assign(newscr, { cursorY, cursorX, leaveOk });
}

import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { wrefresh } from "./refresh.js";
import { is_wintouched } from "./touch.js";

/** Shows the window before a read waits, if it has changed. A pad has no place to show. */
export function refreshForInput(win: CursesWindow): void {
  const isHiddenPad = win.isPad && win.layer === null;
  if (isLive(win) && !isHiddenPad && (win.hasMoved || is_wintouched(win))) wrefresh(win);
}

/** What all reading functions do first: wait their turn, refresh, and set the keypad's mode. */
export function readFrom<Result>(
  win: MaybeWindow,
  failure: Result,
  read: (win: CursesWindow) => Promise<Result>,
): Promise<Result> {
  if (!isLive(win)) {
    // A loop that ignores the failure must not starve the event loop.
    return new Promise((resolve) => setImmediate(resolve, failure));
  }
  const { keyboard, terminal } = win.screen;
  return keyboard.takeTurn(win, async () => {
    if (!isLive(win)) return failure;
    if (!keyboard.hasListeners) terminal.setKeypad(win.keypad);
    refreshForInput(win);
    // After `endwin` nothing is read until the terminal is taken again.
    if (!terminal.isActive && !terminal.isClosed) win.screen.updater.update();
    terminal.holdInput();
    terminal.flushModes();
    return read(win);
  });
}

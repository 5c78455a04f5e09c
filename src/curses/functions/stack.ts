import { isRectangle, rectAt } from "../cells/rect.js";
import { ERR, OK } from "../constants/status.js";
import { type RefreshInterceptor, WindowStack } from "../screen/stack.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";

/**
 * Makes a stack, whose windows are refreshed into `target`: `newscr`, or a window. `intercept`
 * hears of each refresh first, and the windows above are then its to refresh. An extension.
 */
export function newstack(target: MaybeWindow, intercept?: RefreshInterceptor): WindowStack | null {
  if (!isLive(target) || (intercept !== undefined && typeof intercept !== "function")) return null;
  return new WindowStack(target, intercept ?? null);
}

function canJoin(stack: WindowStack, win: MaybeWindow): win is CursesWindow {
  if (!isLive(win) || win.screen !== stack.target.screen || win.parent !== null) return false;
  const isTaken = win.layer !== null && win.layer.stack !== stack;
  return !isTaken && win.grid !== stack.target.grid && win !== win.screen.curscr;
}

/**
 * Makes `windows` the whole of `stack`, from the bottom up. None may be a subwindow, be there
 * twice, or be in another stack. An extension.
 */
export function setstack(
  stack: WindowStack | null | undefined,
  windows: readonly MaybeWindow[],
): number {
  if (!(stack instanceof WindowStack) || !Array.isArray(windows)) return ERR;
  if (new Set(windows).size < windows.length) return ERR;
  if (!windows.every((win) => canJoin(stack, win))) return ERR;
  stack.order(windows);
  return OK;
}

/** Lets a stacked window show only inside a rectangle of the screen. An extension. */
export function wsetview(
  win: MaybeWindow,
  y: number,
  x: number,
  lines: number,
  columns: number,
): number {
  if (!isLive(win) || win.layer === null || !isRectangle(y, x, lines, columns)) return ERR;
  win.layer.setView(rectAt(y, x, lines, columns));
  return OK;
}

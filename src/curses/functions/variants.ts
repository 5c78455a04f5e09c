import { OK } from "../constants/status.js";
import { stdscr } from "../screen/current.js";
import type { MaybeWindow } from "../screen/window.js";
import { wmove } from "./move.js";

type OnWindow<Args extends unknown[], Result> = (win: MaybeWindow, ...args: Args) => Result;

/** From `wname`, makes `name`: the same on the current `stdscr`. */
export function onStdscr<Args extends unknown[], Result>(
  act: OnWindow<Args, Result>,
): (...args: Args) => Result {
  return (...args) => act(stdscr, ...args);
}

/** From `wname`, makes `mvwname`. If the move fails, it fails as `wname` does with no window. */
export function afterMove<Args extends unknown[], Result>(
  act: OnWindow<Args, Result>,
): (win: MaybeWindow, y: number, x: number, ...args: Args) => Result {
  return (win, y, x, ...args) => act(wmove(win, y, x) === OK ? win : null, ...args);
}

/** From `wname`, makes `mvname`. */
export function onStdscrAfterMove<Args extends unknown[], Result>(
  act: OnWindow<Args, Result>,
): (y: number, x: number, ...args: Args) => Result {
  return onStdscr(afterMove(act));
}

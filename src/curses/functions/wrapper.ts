import { ERR } from "../constants/status.js";
import type { CursesWindow } from "../screen/window.js";
import { start_color } from "./color.js";
import { initscr } from "./initscr.js";
import { cbreak, keypad, noecho } from "./inopts.js";

/**
 * Like Python's `curses.wrapper`: starts curses with `cbreak`, `noecho`, `keypad` and colour, and
 * gives what `main(stdscr, ...args)` gives. However that ends, the terminal is handed back first.
 * If `main` gives a promise, that is once it has settled.
 */
export function wrapper<Args extends unknown[], Result>(
  main: (stdscr: CursesWindow, ...args: Args) => Result,
  ...args: Args
): Result {
  if (typeof main !== "function") return ERR as Result;
  const stdscr = initscr();
  noecho();
  cbreak();
  keypad(stdscr, true);
  start_color();
  // Not `endwin`, since `main` may have made another screen the current one.
  const finish = (): void => stdscr.screen.terminal.leave();
  let result: Result | undefined;
  try {
    result = main(stdscr, ...args);
    return result instanceof Promise ? (result.finally(finish) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) finish();
  }
}

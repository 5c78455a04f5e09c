import { ERR, OK } from "../constants/status.js";
import { updateBindings } from "../screen/current.js";
import { RippedLines } from "../screen/ripped-lines.js";
import type { Screen } from "../screen/screen.js";
import type { CursesWindow } from "../screen/window.js";

type Request = (ripped: RippedLines, screen: Screen) => void;

const MAX_REQUESTS = 5;

/** There is no screen yet to keep these in. */
const requests: Request[] = [];

/** Has `request` run when the next screen is made, unless too many are waiting. */
export function requestLines(request: Request): number {
  if (requests.length >= MAX_REQUESTS) return ERR;
  requests.push(request);
  return OK;
}

/** Takes from a new screen the lines that `ripoffline` and `slk_init` have asked for. */
export function ripOffRequested(screen: Screen): void {
  for (const request of requests.splice(0)) {
    screen.ripped ??= new RippedLines(screen);
    request(screen.ripped, screen);
    updateBindings(screen);
  }
}

/**
 * Before `initscr` or `newterm`: takes a line from the bottom of the screen if `line` is negative,
 * or else from the top. `init` is then given its window.
 */
export function ripoffline(
  line: number,
  init: (win: CursesWindow, columns: number) => unknown,
): number {
  if (!Number.isInteger(line) || typeof init !== "function") return ERR;
  return requestLines((ripped, screen) => init(ripped.take(line >= 0, 1), screen.columns));
}

import { type Scanned, sscanf } from "../format/scanf.js";
import type { MaybeWindow } from "../screen/window.js";
import { wgetstr } from "./getstr.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/**
 * Reads a line with `wgetstr`, and gives the values that C's `scanf` would find in it: as many as
 * matched. Null if no line could be read.
 */
export async function wscanw(win: MaybeWindow, format: string): Promise<Scanned[] | null> {
  if (typeof format !== "string") return null;
  const line = await wgetstr(win);
  return typeof line === "string" ? sscanf(line, format) : null;
}

/** The same as `wscanw`, which has no list of pointers to pass on. */
export const vw_scanw = wscanw;
/** The same as `wscanw`. */
export const vwscanw = wscanw;
/** `wscanw` on `stdscr`. */
export const scanw = onStdscr(wscanw);
/** `wmove`, then `wscanw`. */
export const mvwscanw = afterMove(wscanw);
/** `move`, then `scanw`. */
export const mvscanw = onStdscrAfterMove(wscanw);

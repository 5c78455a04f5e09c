import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  type WideCharArgument,
} from "./cells/character.js";
import { finishSpan } from "./cells/edit.js";
import { visibleForm } from "./cells/printable.js";
import { storeGlyph, verbatim } from "./cells/rendition.js";
import { hasCursorInside } from "./cells/typewriter.js";
import { clusterWidth } from "./cells/width.js";
import { changed } from "./refresh.js";
import { isLive, type MaybeWindow } from "./state/window.js";
import { ERR, OK } from "./status.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

function copyCharacters<Item>(
  win: MaybeWindow,
  items: readonly Item[],
  n: number,
  read: (item: Item) => Character | null,
): number {
  if (!isLive(win) || !hasCursorInside(win) || !Array.isArray(items) || !Number.isInteger(n)) {
    return ERR;
  }
  const characters = Array.from(items.slice(0, n < 0 ? win.width : Math.min(n, win.width)), read);
  if (!characters.every((character) => character !== null)) return ERR;
  const { cursorY: y, cursorX: start } = win;
  let x = start;
  for (const character of characters) {
    const text = visibleForm(character.text);
    const width = clusterWidth(text);
    if (character.text === "\0" || x + width > win.width) break;
    const ink = verbatim(win, { text, style: character.style });
    storeGlyph(win.grid.write(win.gridY + y), win.gridX + x, ink, width);
    x += width;
  }
  if (x === start) return OK;
  finishSpan(win, y, start, x);
  return changed(win);
}

/** `waddchstr` of at most `n` characters; all of them if `n` is negative. */
export function waddchnstr(win: MaybeWindow, chars: readonly CharArgument[], n: number): number {
  return copyCharacters(win, chars, n, fromChtype);
}

/**
 * Copies `chars` as they are into the cells from the cursor on, up to a 0 or the right edge. The
 * cursor stays, and neither the window's attributes nor its background apply.
 */
export function waddchstr(win: MaybeWindow, chars: readonly CharArgument[]): number {
  return waddchnstr(win, chars, -1);
}

/** `waddchnstr` for complex characters. */
export function wadd_wchnstr(
  win: MaybeWindow,
  chars: readonly WideCharArgument[],
  n: number,
): number {
  return copyCharacters(win, chars, n, fromCchar);
}

/** `waddchstr` for complex characters. */
export function wadd_wchstr(win: MaybeWindow, chars: readonly WideCharArgument[]): number {
  return wadd_wchnstr(win, chars, -1);
}

/** `waddchstr` on `stdscr`. */
export const addchstr = onStdscr(waddchstr);
/** `wmove`, then `waddchstr`. */
export const mvwaddchstr = afterMove(waddchstr);
/** `move`, then `addchstr`. */
export const mvaddchstr = onStdscrAfterMove(waddchstr);

/** `waddchnstr` on `stdscr`. */
export const addchnstr = onStdscr(waddchnstr);
/** `wmove`, then `waddchnstr`. */
export const mvwaddchnstr = afterMove(waddchnstr);
/** `move`, then `addchnstr`. */
export const mvaddchnstr = onStdscrAfterMove(waddchnstr);

/** `wadd_wchstr` on `stdscr`. */
export const add_wchstr = onStdscr(wadd_wchstr);
/** `wmove`, then `wadd_wchstr`. */
export const mvwadd_wchstr = afterMove(wadd_wchstr);
/** `move`, then `add_wchstr`. */
export const mvadd_wchstr = onStdscrAfterMove(wadd_wchstr);

/** `wadd_wchnstr` on `stdscr`. */
export const add_wchnstr = onStdscr(wadd_wchnstr);
/** `wmove`, then `wadd_wchnstr`. */
export const mvwadd_wchnstr = afterMove(wadd_wchnstr);
/** `move`, then `add_wchnstr`. */
export const mvadd_wchnstr = onStdscrAfterMove(wadd_wchnstr);

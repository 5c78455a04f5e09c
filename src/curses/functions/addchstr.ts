import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  PLAIN_BLANK,
  type WideCharArgument,
} from "../cells/character.js";
import { isClipped } from "../cells/clip.js";
import { finishSpan, replaceStraddler } from "../cells/edit.js";
import { render, storeGlyph, verbatim } from "../cells/ink.js";
import { visibleForm } from "../cells/printable.js";
import { hasCursorInside } from "../cells/typewriter.js";
import { clusterWidth } from "../cells/width.js";
import { ERR, OK } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** The characters before the terminator, at most `n`; null if any argument is unusable. */
function charactersOf<Item>(
  win: CursesWindow,
  items: readonly Item[],
  n: number,
  read: (item: Item) => Character | null,
): Character[] | null {
  if (!hasCursorInside(win) || !Array.isArray(items) || !Number.isInteger(n)) return null;
  const characters: Character[] = [];
  for (const item of items.slice(0, n < 0 ? win.width : Math.min(n, win.width))) {
    const character = read(item);
    if (character === null) return null;
    if (character.text === "\0") break;
    characters.push({ text: visibleForm(character.text), style: character.style });
  }
  return characters;
}

/** Those of `characters` that fit between the cursor and the right edge, and their columns. */
function fitting(win: CursesWindow, characters: Character[]): [Character[], columns: number] {
  let columns = 0;
  for (const [index, { text }] of characters.entries()) {
    const width = clusterWidth(text);
    if (win.cursorX + columns + width > win.width) return [characters.slice(0, index), columns];
    columns += width;
  }
  return [characters, columns];
}

function store(win: CursesWindow, characters: Character[], inkOf: typeof render): void {
  const { cursorY: y, cursorX: start } = win;
  let x = start;
  let first = win.width;
  let end = 0;
  for (const character of characters) {
    const width = clusterWidth(character.text);
    if (!isClipped(win, y, x, x + width)) {
      storeGlyph(win.grid.write(win.gridY + y), win.gridX + x, inkOf(win, character), width);
      first = Math.min(first, x);
      end = x + width;
    }
    x += width;
  }
  if (first < end) finishSpan(win, y, first, end);
}

/** As in ncurses, the columns asked for are touched even if the string ends sooner. */
function touchFromCursor(win: CursesWindow, columns: number): void {
  win.touch(win.cursorY, win.cursorX, Math.min(win.cursorX + columns, win.width) - 1);
}

/** `waddchstr` of at most `n` characters; all of them if `n` is negative. */
export function waddchnstr(win: MaybeWindow, chars: readonly CharArgument[], n: number): number {
  if (!isLive(win)) return ERR;
  const characters = charactersOf(win, chars, n, fromChtype);
  if (characters === null) return ERR;
  const count = n < 0 ? characters.length : n;
  if (count === 0) return OK;
  store(win, fitting(win, characters)[0], verbatim);
  touchFromCursor(win, count);
  return changed(win);
}

/**
 * Copies `chars` as they are into the cells from the cursor on, up to a 0 or the right edge. The
 * cursor stays, and neither the window's attributes nor its background apply.
 */
export function waddchstr(win: MaybeWindow, chars: readonly CharArgument[]): number {
  return waddchnstr(win, chars, -1);
}

/** `wadd_wchstr` of at most `n` characters; all of them if `n` is negative. */
export function wadd_wchnstr(
  win: MaybeWindow,
  chars: readonly WideCharArgument[],
  n: number,
): number {
  if (!isLive(win)) return ERR;
  const characters = charactersOf(win, chars, n, fromCchar);
  if (characters === null) return ERR;
  const count = n < 0 ? characters.length : n;
  if (count === 0) return OK;
  const [stored, columns] = fitting(win, characters);
  const { cursorY: y, cursorX: x } = win;
  const blank = render(win, PLAIN_BLANK);
  const cutsAt = (seam: number): boolean =>
    !isClipped(win, y, seam - 1, seam + 1) && replaceStraddler(win, y, seam, blank);
  const cutsBefore = cutsAt(x);
  if (cutsBefore) win.touch(y, x - 1, x);
  const cutsAfter = columns === 0 ? cutsBefore : cutsAt(x + columns);
  store(win, stored, render);
  touchFromCursor(win, count + columns - stored.length + Number(cutsAfter));
  return changed(win);
}

/** `waddchstr` for complex characters, which as in ncurses do take the window's attributes. */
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

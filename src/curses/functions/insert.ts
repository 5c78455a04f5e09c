import { CELL_WORDS } from "../cells/cell.js";
import {
  type CharArgument,
  type Character,
  fromCchar,
  fromChtype,
  type WideCharArgument,
} from "../cells/character.js";
import { finishSpan, sealSeam } from "../cells/edit.js";
import { render, storeGlyph } from "../cells/ink.js";
import { glyphsOf, spellByte, spellControl, terminated, visibleForm } from "../cells/printable.js";
import { eraseToLineEnd, hasCursorInside, typeCharacter } from "../cells/typewriter.js";
import { clusterWidth, isControl } from "../cells/width.js";
import { A_ALTCHARSET } from "../constants/attributes.js";
import { ERR } from "../constants/status.js";
import { joinByte, UNFINISHED } from "../screen/join-bytes.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

/** Inserts at the cursor and steps past, which may leave the cursor beyond the right edge. */
function insertGlyph(win: CursesWindow, { text, style }: Character): void {
  const { cursorY: y, cursorX: x, gridX } = win;
  if (x >= win.width) return;
  const visible = visibleForm(text);
  const width = clusterWidth(visible);
  const row = win.grid.write(win.gridY + y);
  const [start, end] = [(gridX + x) * CELL_WORDS, (gridX + win.width) * CELL_WORDS];
  const fits = x + width <= win.width;
  if (fits) row.copyWithin(start + width * CELL_WORDS, start, end - width * CELL_WORDS);
  storeGlyph(row, gridX + x, render(win, { text: fits ? visible : " ", style }), fits ? width : 1);
  finishSpan(win, y, x, fits ? x + width : win.width);
  win.touch(y, x, win.width - 1);
  win.cursorX += width;
}

/** As in ncurses, only what ends up at the edge decides whether a glyph across it stays whole. */
function sealRightEdge(win: CursesWindow): void {
  sealSeam(win, win.grid.write(win.gridY + win.cursorY), win.gridX + win.width);
}

function insertCharacter(win: CursesWindow, character: Character): void {
  const { text, style } = character;
  const code = text.charCodeAt(0);
  if (!isControl(code) || style & A_ALTCHARSET) {
    insertGlyph(win, character);
  } else if (style !== 0 || !"\t\n\r\b".includes(text)) {
    // As in ncurses, even a tab or a newline is spelled out if it has attributes.
    for (const letter of spellControl(code)) insertGlyph(win, { text: letter, style });
  } else if (text === "\t") {
    const { tabSize } = win.screen;
    const count = tabSize - (win.cursorX % tabSize);
    for (let left = count; left > 0; left--) insertGlyph(win, { text: " ", style });
  } else {
    if (text === "\n") {
      eraseToLineEnd(win);
      sealRightEdge(win);
    }
    typeCharacter(win, character);
  }
}

function insert(win: MaybeWindow, characters: Character[]): number {
  if (!isLive(win) || !hasCursorInside(win)) return ERR;
  const { cursorY, cursorX } = win;
  for (const character of characters) insertCharacter(win, character);
  sealRightEdge(win);
  win.cursorY = cursorY;
  win.cursorX = cursorX;
  return changed(win);
}

/**
 * Inserts `ch` before the cursor, which stays. What is pushed past the right edge is lost. As for
 * `waddch`, a number over 127 is a byte of UTF-8.
 */
export function winsch(win: MaybeWindow, ch: CharArgument): number {
  const character = fromChtype(ch);
  if (!isLive(win) || character === null) return ERR;
  if (typeof ch === "string") return insert(win, [character]);
  const { style } = character;
  // As in ncurses, a byte of the alternate character set is inserted as it is.
  if (style & A_ALTCHARSET && win.unfinished === null) return insert(win, [character]);
  const byte = character.text.charCodeAt(0);
  const text = joinByte(win, byte);
  if (text === UNFINISHED) return insert(win, []);
  if (text !== null) return insert(win, [{ text, style }]);
  const letters = [...(spellByte(byte) ?? "")];
  const status = insert(
    win,
    letters.map((letter) => ({ text: letter, style })),
  );
  // As in ncurses, a letter that breaks off a character is refused.
  return letters.length === 0 ? ERR : status;
}

/** `winsch` for a complex character. */
export function wins_wch(win: MaybeWindow, wch: WideCharArgument): number {
  const character = fromCchar(wch);
  if (character === null) return ERR;
  // As in ncurses, a control loses its attributes.
  const isPlain = isControl(character.text.charCodeAt(0));
  return insert(win, [isPlain ? { text: character.text, style: 0 } : character]);
}

/** `winsstr` of at most `n` code points; all of them if `n` is below 1. */
export function winsnstr(win: MaybeWindow, text: string, n: number): number {
  if (typeof text !== "string" || !Number.isInteger(n)) return ERR;
  const clusters = glyphsOf(terminated(text, n < 1 ? -1 : n));
  return insert(
    win,
    clusters.map((cluster) => ({ text: cluster, style: 0 })),
  );
}

/** Inserts `text` before the cursor, which stays. What is pushed past the right edge is lost. */
export function winsstr(win: MaybeWindow, text: string): number {
  return winsnstr(win, text, -1);
}

/** The same as `winsnstr`: every JavaScript string is wide. */
export const wins_nwstr = winsnstr;
/** The same as `winsstr`: every JavaScript string is wide. */
export const wins_wstr = winsstr;

/** `winsch` on `stdscr`. */
export const insch = onStdscr(winsch);
/** `wmove`, then `winsch`. */
export const mvwinsch = afterMove(winsch);
/** `move`, then `insch`. */
export const mvinsch = onStdscrAfterMove(winsch);

/** `wins_wch` on `stdscr`. */
export const ins_wch = onStdscr(wins_wch);
/** `wmove`, then `wins_wch`. */
export const mvwins_wch = afterMove(wins_wch);
/** `move`, then `ins_wch`. */
export const mvins_wch = onStdscrAfterMove(wins_wch);

/** `winsstr` on `stdscr`. */
export const insstr = onStdscr(winsstr);
/** `wmove`, then `winsstr`. */
export const mvwinsstr = afterMove(winsstr);
/** `move`, then `insstr`. */
export const mvinsstr = onStdscrAfterMove(winsstr);

/** `winsnstr` on `stdscr`. */
export const insnstr = onStdscr(winsnstr);
/** `wmove`, then `winsnstr`. */
export const mvwinsnstr = afterMove(winsnstr);
/** `move`, then `insnstr`. */
export const mvinsnstr = onStdscrAfterMove(winsnstr);

/** `wins_wstr` on `stdscr`. */
export const ins_wstr = onStdscr(wins_wstr);
/** `wmove`, then `wins_wstr`. */
export const mvwins_wstr = afterMove(wins_wstr);
/** `move`, then `ins_wstr`. */
export const mvins_wstr = onStdscrAfterMove(wins_wstr);

/** `wins_nwstr` on `stdscr`. */
export const ins_nwstr = onStdscr(wins_nwstr);
/** `wmove`, then `wins_nwstr`. */
export const mvwins_nwstr = afterMove(wins_nwstr);
/** `move`, then `ins_nwstr`. */
export const mvins_nwstr = onStdscrAfterMove(wins_nwstr);

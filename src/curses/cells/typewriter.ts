import { A_ALTCHARSET } from "../constants/attributes.js";
import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  FOREGROUND,
  GLYPH,
  STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "./cell.js";
import { type Character, narrowStyle, PLAIN_BLANK } from "./character.js";
import { fillSpan, finishSpan, inkAt, shiftLines } from "./edit.js";
import { render, storeGlyph } from "./ink.js";
import { spellControl, visibleForm, withMarks } from "./printable.js";
import type { Sheet } from "./sheet.js";
import { clusterWidth, isControl } from "./width.js";

// Output at the cursor, with wrapping and scrolling. Each function says whether it succeeded.

const PLAIN_LETTER: Character = { text: "x", style: 0 };

/** Whether the cursor is on a cell. Only that of `newscr` or of a shrunken subwindow may not be. */
export function hasCursorInside(win: Sheet): boolean {
  return win.cursorY < win.height && win.cursorX < win.width;
}

/** Goes down a line, scrolling at the foot of the region. Below it, the last line is reused. */
function feedLine(win: Sheet): boolean {
  if (win.cursorY !== win.regionBottom) {
    if (win.cursorY < win.height - 1) win.cursorY++;
    return true;
  }
  if (win.scrollOk) shiftLines(win, win.regionTop, win.regionBottom + 1, 1);
  return win.scrollOk;
}

function advanceTo(win: Sheet, x: number): boolean {
  if (x < win.width) {
    win.cursorX = x;
    return true;
  }
  win.hasWrapped = true;
  const fed = feedLine(win);
  win.cursorX = fed ? 0 : win.width - 1;
  return fed;
}

/** Erases from the cursor to the right edge. As in ncurses, not after a wrap on the last line. */
export function eraseToLineEnd(win: Sheet): boolean {
  if (win.cursorY < win.height - 1) win.hasWrapped = false;
  if (win.hasWrapped || !hasCursorInside(win)) return false;
  fillSpan(win, win.cursorY, win.cursorX, win.width, inkAt(win.background, 0));
  return true;
}

/** Adds zero-width `marks` to the glyph before the cursor, or drops them if they join nothing. */
function attachMarks(win: Sheet, marks: string): boolean {
  const y = win.cursorX > 0 ? win.cursorY : win.cursorY - 1;
  if (y < 0) return true;
  const row = win.grid.write(win.gridY + y);
  const end = win.cursorX > 0 ? win.cursorX : win.width;
  const old = inkAt(row, (win.gridX + end - 1) * CELL_WORDS);
  const x = end - (old.glyph & WIDE_TAIL ? 2 : 1);
  const { glyphs } = win.screen;
  const text = withMarks(glyphs.textOf(old.glyph), marks);
  if (text === null || x < 0) return true;
  const width = clusterWidth(text);
  // An emoji selector can widen its base, which needs a column to grow into.
  if (x + width > win.width) return true;
  const glyph = glyphs.codeOf(text, glyphs.linkOf(old.glyph));
  storeGlyph(row, win.gridX + x, { ...old, glyph }, width);
  finishSpan(win, y, x, x + width);
  return x + width === end || (old.glyph & WIDE_HEAD) !== 0 || advanceTo(win, x + width);
}

/** Writes a character that is no control. */
function typeGlyph(win: Sheet, character: Character): boolean {
  if (!hasCursorInside(win)) return false;
  const width = clusterWidth(character.text);
  // As in ncurses, the cell under the cursor is touched even if nothing is written to it.
  win.touch(win.cursorY, win.cursorX, win.cursorX);
  if (width === 0) return attachMarks(win, character.text);
  if (width > win.width) return false;
  if (win.cursorX + width > win.width) {
    fillSpan(win, win.cursorY, win.cursorX, win.width, render(win, PLAIN_BLANK));
    // As in ncurses, the padding and the glyph each scroll a line at the foot of the region.
    if (win.cursorY === win.regionBottom) feedLine(win);
    if (!advanceTo(win, win.width)) return false;
  }
  const { cursorY: y, cursorX: x } = win;
  const row = win.grid.write(win.gridY + y);
  storeGlyph(row, win.gridX + x, render(win, character), width);
  finishSpan(win, y, x, x + width);
  return advanceTo(win, x + width);
}

function typeTab(win: Sheet, style: number): boolean {
  const { tabSize } = win.screen;
  const stop = win.cursorX + tabSize - (win.cursorX % tabSize);
  if (stop < win.width || (!win.scrollOk && win.cursorY === win.regionBottom)) {
    for (let x = win.cursorX; win.cursorX < stop; x = win.cursorX) {
      if (!typeGlyph(win, { text: " ", style })) return false;
      // Below the scrolling region the last line wraps onto itself, where ncurses never returns.
      if (win.cursorX <= x) break;
    }
    return true;
  }
  eraseToLineEnd(win);
  advanceTo(win, win.width);
  return true;
}

function typeNewline(win: Sheet): boolean {
  eraseToLineEnd(win);
  return feedLine(win) && returnTo(win, 0);
}

function returnTo(win: Sheet, x: number): true {
  win.cursorX = x;
  win.hasWrapped = false;
  return true;
}

/** Writes one character as `waddch` does: controls move the cursor or are spelled out. */
export function typeCharacter(win: Sheet, character: Character): boolean {
  const { text, style } = character;
  const code = text.charCodeAt(0);
  if (!isControl(code)) return typeGlyph(win, character);
  if (style & A_ALTCHARSET) return typeGlyph(win, { text: visibleForm(text), style });
  switch (text) {
    case "\t":
      // As in ncurses, a tab has only the pairs that fit a `chtype`.
      return typeTab(win, narrowStyle(style));
    case "\n":
      return typeNewline(win);
    case "\r":
      return returnTo(win, 0);
    case "\b":
      return win.cursorX === 0 || returnTo(win, win.cursorX - 1);
    default:
      return [...spellControl(code)].every((letter) => typeGlyph(win, { text: letter, style }));
  }
}

/** Writes printable ASCII a line at a time: the same as `typeCharacter` on each, but faster. */
export function typeAscii(win: Sheet, text: string): boolean {
  if (!hasCursorInside(win)) return false;
  const { style, foreground, background } = render(win, PLAIN_LETTER);
  const blank = win.background[GLYPH];
  for (let index = 0; index < text.length; ) {
    const { cursorY: y, cursorX: x } = win;
    const count = Math.min(text.length - index, win.width - x);
    const row = win.grid.write(win.gridY + y);
    let at = (win.gridX + x) * CELL_WORDS;
    for (const end = index + count; index < end; index++, at += CELL_WORDS) {
      const code = text.charCodeAt(index);
      row[at + GLYPH] = code === BLANK ? blank : code;
      row[at + STYLE] = style;
      row[at + FOREGROUND] = foreground;
      row[at + BACKGROUND] = background;
    }
    finishSpan(win, y, x, x + count);
    if (!advanceTo(win, x + count)) return false;
  }
  return true;
}

import { A_ALTCHARSET } from "../constants/attributes.js";
import { CELL_WORDS, WIDE_HEAD, WIDE_TAIL } from "./cell.js";
import { type Character, narrowStyle, PLAIN_BLANK } from "./character.js";
import { drawableArea, fillToLineEnd, isClipped } from "./clip.js";
import { finishSpan, inkAt, shiftLines } from "./edit.js";
import { erasingInk, render, storeGlyph } from "./ink.js";
import { PLAIN_PEN } from "./pen.js";
import { spellControl, visibleForm, withMarks } from "./printable.js";
import type { Sheet } from "./sheet.js";
import { clusterWidth, isControl } from "./width.js";
import { writeRun } from "./write-run.js";

// Output at the cursor, with wrapping and scrolling. Each function says whether it succeeded.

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
  fillToLineEnd(win, win.cursorY, win.cursorX, erasingInk(win));
  win.sweepCount++;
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
  if (x + width > win.width || isClipped(win, y, x, x + width)) return true;
  const glyph = glyphs.codeOf(text, glyphs.linkOf(old.glyph));
  storeGlyph(row, win.gridX + x, { ...old, glyph }, width);
  finishSpan(win, y, x, x + width);
  return x + width === end || (old.glyph & WIDE_HEAD) !== 0 || advanceTo(win, x + width);
}

function writeAtCursor(win: Sheet, text: string, start: number, end: number, style: number): void {
  const { cursorY, cursorX, pen } = win;
  writeRun(win, cursorY, cursorX, text, start, end, pen ?? PLAIN_PEN, drawableArea(win), style);
}

/** Touches the cell under the cursor, as ncurses does even for output that stores nothing. */
export function touchCursor(win: Sheet): boolean {
  if (!hasCursorInside(win)) return false;
  win.touch(win.cursorY, win.cursorX, win.cursorX);
  return true;
}

/** Writes a character that is no control. */
function typeGlyph(win: Sheet, character: Character): boolean {
  if (!touchCursor(win)) return false;
  const width = clusterWidth(character.text);
  if (width === 0) return attachMarks(win, character.text);
  if (width > win.width) return false;
  if (win.cursorX + width > win.width) {
    fillToLineEnd(win, win.cursorY, win.cursorX, render(win, PLAIN_BLANK));
    // As in ncurses, the padding and the glyph each scroll a line at the foot of the region.
    if (win.cursorY === win.regionBottom) feedLine(win);
    if (!advanceTo(win, win.width)) return false;
  }
  writeAtCursor(win, character.text, 0, character.text.length, character.style);
  return advanceTo(win, win.cursorX + width);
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
  for (let index = 0; index < text.length; ) {
    const count = Math.min(text.length - index, win.width - win.cursorX);
    writeAtCursor(win, text, index, index + count, 0);
    index += count;
    if (!advanceTo(win, win.cursorX + count)) return false;
  }
  return true;
}

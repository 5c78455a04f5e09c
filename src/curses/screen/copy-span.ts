import {
  BACKGROUND,
  BLANK,
  CELL_WORDS,
  FOREGROUND,
  STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "../cells/cell.js";
import { finishSpan } from "../cells/edit.js";
import type { CursesWindow } from "./window.js";

/**
 * Copies columns `from` up to `to` of row `y` of `win` to `newscr`, where column 0 of the window
 * is column `originX`. Only cells that differ are touched there.
 */
export function stageSpan(
  win: CursesWindow,
  y: number,
  from: number,
  to: number,
  screenY: number,
  originX: number,
): void {
  const { newscr } = win.screen;
  const source = win.grid.read(win.gridY + y);
  const target = newscr.grid.write(screenY);
  let first = -1;
  let last = -1;
  let at = (win.gridX + from) * CELL_WORDS;
  let into = (originX + from) * CELL_WORDS;
  for (let x = from; x < to; x++, at += CELL_WORDS, into += CELL_WORDS) {
    let glyph = source[at];
    if (
      glyph === target[into] &&
      source[at + STYLE] === target[into + STYLE] &&
      source[at + FOREGROUND] === target[into + FOREGROUND] &&
      source[at + BACKGROUND] === target[into + BACKGROUND]
    ) {
      continue;
    }
    const isCut = (x === from && glyph & WIDE_TAIL) || (x === to - 1 && glyph & WIDE_HEAD);
    if (isCut && glyph !== target[into]) glyph = BLANK;
    target[into] = glyph;
    target[into + STYLE] = source[at + STYLE];
    target[into + FOREGROUND] = source[at + FOREGROUND];
    target[into + BACKGROUND] = source[at + BACKGROUND];
    if (first < 0) first = x;
    last = x;
  }
  if (first >= 0) finishSpan(newscr, screenY, originX + first, originX + last + 1);
}

/** Passes on how far `win` has scrolled since it was last shown with its origin at this place. */
export function hintScrolled(win: CursesWindow, originY: number, originX: number): void {
  const { scrolled, screen } = win;
  if (scrolled === null) return;
  win.scrolled = null;
  const bottom = Math.min(originY + scrolled.bottom, screen.lines);
  const right = Math.min(originX + win.width, screen.columns);
  const top = originY + scrolled.top;
  if (scrolled.lines !== 0 && Math.abs(scrolled.lines) < bottom - top && originX < right) {
    screen.updater.hintScroll(top, originX, bottom, right, scrolled.lines);
  }
}

import { BLANK, CELL_WORDS, GLYPH, GLYPH_CODE, STYLE, STYLE_PAIR } from "../cells/cell.js";
import { narrowStyle } from "../cells/character.js";
import { copyCells, isSameCell, sealSeam } from "../cells/edit.js";
import { areIntegers } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { is_linetouched, touchline } from "./touch.js";

/** A glyph word of `source`, as `target` must hold it: ids belong to a screen. */
function translate(glyph: number, source: CursesWindow, target: CursesWindow): number {
  const { glyphs } = source.screen;
  if (glyphs === target.screen.glyphs) return glyph;
  const code = target.screen.glyphs.codeOf(glyphs.textOf(glyph), glyphs.linkOf(glyph));
  return (glyph & ~GLYPH_CODE) | code;
}

interface Copy {
  readonly source: CursesWindow;
  readonly target: CursesWindow;
  readonly sourceX: number;
  readonly targetX: number;
  readonly width: number;
  readonly skipsBlanks: boolean;
}

/** The cell that is being copied. */
const cell = new Int32Array(CELL_WORDS);

/** Copies one line, left to right as ncurses does, and says whether any cell differed. */
function copyLine(copy: Copy, sourceY: number, targetY: number): boolean {
  const { source, target, width, skipsBlanks } = copy;
  let to = target.grid.read(target.gridY + targetY);
  const added = skipsBlanks ? narrowStyle(target.background[STYLE]) : 0;
  const left = target.gridX + copy.targetX;
  let differs = false;
  for (let x = 0; x < width; x++) {
    const from = source.grid.read(source.gridY + sourceY);
    copyCells(from, source.gridX + copy.sourceX + x, cell, 0, 1);
    if (skipsBlanks && cell[GLYPH] === BLANK) continue;
    cell[GLYPH] = translate(cell[GLYPH], source, target);
    if (isSameCell(cell, 0, to, left + x)) continue;
    differs = true;
    cell[STYLE] |= cell[STYLE] & STYLE_PAIR ? added & ~STYLE_PAIR : added;
    to = target.grid.write(target.gridY + targetY);
    copyCells(cell, 0, to, left + x, 1);
  }
  return differs;
}

/** Blanks the glyphs that the copy cut, and takes them into the line's changed span if it has one. */
function sealLine({ target, targetX, width }: Copy, y: number): void {
  const { gridX } = target;
  const row = target.grid.write(target.gridY + y);
  const unsealed = is_linetouched(target, y) ? row.slice() : null;
  for (let x = targetX; x <= targetX + width; x++) sealSeam(target, row, gridX + x);
  if (unsealed === null) return;
  for (let x = Math.max(targetX - 1, 0); x <= Math.min(targetX + width, target.width - 1); x++) {
    if (!isSameCell(unsealed, gridX + x, row, gridX + x)) target.touch(y, x, x);
  }
}

/**
 * Copies cells of `source`, from (`sminrow`, `smincol`) on, to the rectangle of `target` between
 * (`dminrow`, `dmincol`) and (`dmaxrow`, `dmaxcol`), both included. With `overlay`, not the blanks.
 */
export function copywin(
  source: MaybeWindow,
  target: MaybeWindow,
  sminrow: number,
  smincol: number,
  dminrow: number,
  dmincol: number,
  dmaxrow: number,
  dmaxcol: number,
  overlay: boolean | number,
): number {
  if (!isLive(source) || !isLive(target)) return ERR;
  if (!areIntegers(sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol)) return ERR;
  const shiftY = sminrow - dminrow;
  const shiftX = smincol - dmincol;
  if (dmaxrow >= target.height || dmaxrow + shiftY >= source.height) return ERR;
  if (dmaxcol >= target.width || dmaxcol + shiftX >= source.width) return ERR;
  // As in ncurses, the parts of the rectangles at negative places are skipped.
  const top = Math.max(dminrow, 0, -shiftY);
  const targetX = Math.max(dmincol, 0, -shiftX);
  if (top > dmaxrow || targetX > dmaxcol) return ERR;
  const width = dmaxcol - targetX + 1;
  const skipsBlanks = Boolean(overlay);
  const copy = { source, target, sourceX: targetX + shiftX, targetX, width, skipsBlanks };
  const changedLines = [];
  for (let y = top; y <= dmaxrow; y++) if (copyLine(copy, y + shiftY, y)) changedLines.push(y);
  // Cut glyphs are blanked last, because a line that was written may be read again.
  for (const y of changedLines) sealLine(copy, y);
  // As in ncurses, this fails for a rectangle that starts above the window.
  if (changedLines.length > 0) touchline(target, dminrow, dmaxrow - dminrow + 1);
  return OK;
}

function copyOverlap(source: MaybeWindow, target: MaybeWindow, overlay: boolean): number {
  if (!isLive(source) || !isLive(target)) return ERR;
  const top = Math.max(source.beginY, target.beginY);
  const left = Math.max(source.beginX, target.beginX);
  const bottom = Math.min(source.beginY + source.height, target.beginY + target.height) - 1;
  const right = Math.min(source.beginX + source.width, target.beginX + target.width) - 1;
  const { beginY: y, beginX: x } = target;
  const from = [top - source.beginY, left - source.beginX] as const;
  return copywin(source, target, ...from, top - y, left - x, bottom - y, right - x, overlay);
}

/** Copies all but the blanks of `source` to `target`, where the two overlap on the screen. */
export function overlay(source: MaybeWindow, target: MaybeWindow): number {
  return copyOverlap(source, target, true);
}

/** Copies `source` to `target`, blanks too, where the two overlap on the screen. */
export function overwrite(source: MaybeWindow, target: MaybeWindow): number {
  return copyOverlap(source, target, false);
}

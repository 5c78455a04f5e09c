import { type Rect, rectAt } from "../cells/rect.js";
import { UNCHANGED } from "../cells/sheet.js";
import type { CursesWindow } from "./window.js";

// Panels and stacks keep their order in one way: a window that is about to be copied touches what
// it overlaps in the windows above, and those are copied after it.

/** Where a window shows. */
export interface Footprint {
  readonly win: CursesWindow;
  /** Where its first cell is, or would be. */
  readonly y: number;
  readonly x: number;
  /** The cells that it covers. */
  readonly area: Rect;
}

/** The footprint of a window that shows whole, at its origin. */
export function footprintOf(win: CursesWindow): Footprint {
  const { beginY: y, beginX: x } = win;
  return { win, y, x, area: rectAt(y, x, win.height, win.width) };
}

/** Touches what `other` has under or over `area`, on the rows that `source` has touched if it is given. */
function touchOverlap(area: Rect, other: Footprint, source: Footprint | null): void {
  const left = Math.max(area.left, other.area.left);
  const right = Math.min(area.right, other.area.right);
  if (left >= right) return;
  const bottom = Math.min(area.bottom, other.area.bottom);
  for (let y = Math.max(area.top, other.area.top); y < bottom; y++) {
    if (source?.win.firstChanged[y - source.y] === UNCHANGED) continue;
    other.win.touch(y - other.y, left - other.x, right - 1 - other.x);
  }
}

/** Touches, in the windows above the one at `level`, what a copy of it is going to paint over. */
export function touchAbove(footprints: readonly Footprint[], level: number): void {
  const source = footprints[level];
  for (let above = level + 1; above < footprints.length; above++) {
    touchOverlap(source.area, footprints[above], source);
  }
}

/** Has every window draw its part of `area` again. */
export function touchArea(footprints: readonly Footprint[], area: Rect): void {
  for (const footprint of footprints) touchOverlap(area, footprint, null);
}

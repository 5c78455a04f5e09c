import { fillSpan, type Ink } from "./edit.js";
import { intersect, type Rect, rectAt } from "./rect.js";
import type { Sheet } from "./sheet.js";

/** The cells of `win` that may be drawn on. */
export function drawableArea(win: Sheet): Rect {
  const whole = rectAt(0, 0, win.height, win.width);
  return win.clip === null ? whole : intersect(win.clip, whole);
}

/** The part of `area` that may be drawn on. */
export function clipped(win: Sheet, area: Rect): Rect {
  return intersect(area, drawableArea(win));
}

/** Whether any of the columns `from` up to `to` of row `y` lies outside the clip. */
export function isClipped({ clip }: Sheet, y: number, from: number, to: number): boolean {
  return clip !== null && (y < clip.top || y >= clip.bottom || from < clip.left || to > clip.right);
}

/** `fillSpan` from column `from` to the right edge, within the clip. */
export function fillToLineEnd(win: Sheet, y: number, from: number, ink: Ink): void {
  const { left, right } = clipped(win, rectAt(y, from, 1, win.width - from));
  if (left < right) fillSpan(win, y, left, right, ink);
}

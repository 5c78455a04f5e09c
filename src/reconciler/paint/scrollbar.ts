import { A_ALTCHARSET, type cchar_t, type PEN } from "../../curses/host.js";
import { intersect, type Rect, rectAt } from "../layout/rect.js";
import { readPen } from "../props/pen.js";
import type { ScrollbarLook, ScrollbarPart } from "../props/types.js";
import { toSymbol } from "./line-symbols.js";
import type { Painter } from "./painter.js";

const THUMB: cchar_t = { text: "█", attrs: 0, pair: 0 };
const TRACK: cchar_t = { text: "x", attrs: A_ALTCHARSET, pair: 0 };
const DIM: ScrollbarPart = { dim: true };

/** The first row of a thumb and its length, which is 0 if all of the content shows. */
export type Thumb = [start: number, length: number];

/** The thumb on a bar `height` rows high, for a view of `pageSize`. */
export function thumbOf(
  { scrollY, maxScrollY }: { scrollY: number; maxScrollY: number },
  height: number,
  pageSize: number = height,
): Thumb {
  if (maxScrollY <= 0) return [0, 0];
  const length = Math.max(1, Math.floor((height * pageSize) / (pageSize + maxScrollY)));
  return [Math.round(((height - length) * scrollY) / maxScrollY), length];
}

/** The position that row `y` of a bar `height` rows high stands for. */
export function scrollYAt(y: number, height: number, maxScrollY: number): number {
  return Math.round(Math.max(0, Math.min(1, y / Math.max(1, height - 1))) * maxScrollY);
}

export function paintScrollbar(
  painter: Painter,
  y: number,
  x: number,
  [start, length]: Thumb,
  { scrollThumb, scrollTrack }: ScrollbarLook,
  pen: PEN,
  clip: Rect,
): void {
  const bar = { ...clip, left: Math.max(x, clip.left) };
  if (length === 0) {
    painter.erase(bar, pen);
    return;
  }
  const paintPart = (area: Rect, part: ScrollbarPart, symbol: cchar_t): void =>
    painter.verticalLine(area, toSymbol(part.ch) ?? symbol, readPen(part).over(pen), false);
  paintPart(bar, scrollTrack ?? DIM, TRACK);
  paintPart(intersect(bar, rectAt(y + start, x, length, 1)), scrollThumb ?? {}, THUMB);
}

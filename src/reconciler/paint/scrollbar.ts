import { A_ALTCHARSET, A_DIM, type cchar_t, type PEN } from "../../curses/host.js";
import { intersect, type Rect, rectAt } from "../layout/rect.js";
import type { ScrollPosition } from "../props/types.js";
import type { Painter } from "./painter.js";

const THUMB: cchar_t = { text: "█", attrs: 0, pair: 0 };
const TRACK: cchar_t = { text: "x", attrs: A_ALTCHARSET | A_DIM, pair: 0 };

/** The first row and the length of the thumb on a bar `height` rows high; no length if all shows. */
export function thumbOf(
  { scrollY, maxScrollY }: Pick<ScrollPosition, "scrollY" | "maxScrollY">,
  height: number,
): [start: number, length: number] {
  if (maxScrollY <= 0) return [0, 0];
  const length = Math.max(1, Math.floor((height * height) / (height + maxScrollY)));
  return [Math.round(((height - length) * scrollY) / maxScrollY), length];
}

export function paintScrollbar(
  painter: Painter,
  y: number,
  x: number,
  [start, length]: [number, number],
  pen: PEN,
  clip: Rect,
): void {
  const bar = { ...clip, left: Math.max(x, clip.left) };
  if (length === 0) {
    painter.erase(bar, pen);
    return;
  }
  painter.verticalLine(bar, TRACK, pen, false);
  painter.verticalLine(intersect(bar, rectAt(y + start, x, length, 1)), THUMB, pen, false);
}

import { A_DIM, type Pen } from "../../curses/host.js";
import { type Rect, rectAt } from "../layout/rect.js";
import type { ScrollPosition } from "../props/types.js";
import { type LineSymbol, symbolFor } from "./line-symbols.js";
import type { Painter } from "./painter.js";

const THUMB: LineSymbol = { text: "█", style: 0, isJoinable: false };
const TRACK: LineSymbol = {
  ...symbolFor("│"),
  style: symbolFor("│").style | A_DIM,
  isJoinable: false,
};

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
  pen: Pen,
  clip: Rect,
): void {
  const bar = { ...clip, left: Math.max(x, clip.left) };
  if (length === 0) {
    painter.erase(bar, pen);
    return;
  }
  painter.stroke(bar, TRACK, pen, clip);
  painter.stroke(rectAt(y + start, x, length, 1), THUMB, pen, clip);
}

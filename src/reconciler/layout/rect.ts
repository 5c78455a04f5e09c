import { rects } from "../../curses/host.js";

export type Rect = rects.Rect;
export const { NOWHERE, intersect, isEmpty, isSameRect, rectAt, shift } = rects;

export function contains(rect: Rect, y: number, x: number): boolean {
  return y >= rect.top && y < rect.bottom && x >= rect.left && x < rect.right;
}

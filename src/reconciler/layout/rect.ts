import { rects } from "../../curses/host.js";

export type Rect = rects.Rect;
export const { NOWHERE, intersect, isEmpty, isSameRect, rectAt } = rects;

export function shift(rect: Rect, down: number, across: number): Rect {
  return rectAt(
    rect.top + down,
    rect.left + across,
    rect.bottom - rect.top,
    rect.right - rect.left,
  );
}

export function contains(rect: Rect, y: number, x: number): boolean {
  return y >= rect.top && y < rect.bottom && x >= rect.left && x < rect.right;
}

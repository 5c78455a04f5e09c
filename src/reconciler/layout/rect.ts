/** A block of cells. `bottom` and `right` lie just outside it. */
export interface Rect {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const NOWHERE: Rect = { top: 0, left: 0, bottom: 0, right: 0 };

export function rectAt(top: number, left: number, height: number, width: number): Rect {
  return { top, left, bottom: top + height, right: left + width };
}

export function isEmpty(rect: Rect): boolean {
  return rect.top >= rect.bottom || rect.left >= rect.right;
}

export function intersect(a: Rect, b: Rect): Rect {
  const shared = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return isEmpty(shared) ? NOWHERE : shared;
}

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

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;
}

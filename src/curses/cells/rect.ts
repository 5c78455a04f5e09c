/** A block of cells. `bottom` and `right` lie just outside it. */
export interface Rect {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function rectAt(top: number, left: number, height: number, width: number): Rect {
  return { top, left, bottom: top + height, right: left + width };
}

/** Whether four arguments name a rectangle. It may be empty, and lie anywhere. */
export function isRectangle(y: number, x: number, lines: number, columns: number): boolean {
  const { isInteger } = Number;
  return (
    isInteger(y) &&
    isInteger(x) &&
    isInteger(lines) &&
    isInteger(columns) &&
    lines >= 0 &&
    columns >= 0
  );
}

export function isEmpty(rect: Rect): boolean {
  return rect.top >= rect.bottom || rect.left >= rect.right;
}

export const NOWHERE: Rect = { top: 0, left: 0, bottom: 0, right: 0 };

export function intersect(a: Rect, b: Rect): Rect {
  const shared = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return isEmpty(shared) ? NOWHERE : shared;
}

export function shift({ top, left, bottom, right }: Rect, down: number, across: number): Rect {
  return { top: top + down, left: left + across, bottom: bottom + down, right: right + across };
}

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;
}

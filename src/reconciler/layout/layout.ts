import { INDEFINITE, toSize } from "./box.js";
import { preferredHeight, preferredWidth } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { type LayoutObserver, place } from "./place.js";

export type { LayoutObserver };

/**
 * Brings every rectangle in a tree up to date. A `width` or `height` that is given is exact. One
 * that is not comes from the root's style or content: percentages then refer to the room, and
 * content wraps at `roomWidth`. The root's `x`, `y` and margins are left to the caller.
 */
export function layOut(
  root: LayoutNode,
  width: number | undefined,
  height: number | undefined,
  observer: LayoutObserver,
  roomWidth: number = INDEFINITE,
  roomHeight: number = INDEFINITE,
): void {
  if (root.style.display === "none") {
    place(root, root.x, root.y, 0, 0, observer);
    return;
  }
  const rootWidth = toSize(width ?? preferredWidth(root, roomWidth, roomWidth));
  const rootHeight = toSize(height ?? preferredHeight(root, rootWidth, roomHeight));
  place(root, root.x, root.y, rootWidth, rootHeight, observer);
}

/** The width that a tree takes when nothing has to wrap. Nothing is placed. */
export function naturalWidth(root: LayoutNode): number {
  return root.style.display === "none" ? 0 : preferredWidth(root, INDEFINITE, INDEFINITE);
}

/** The height that a tree takes when it is `width` wide. Nothing is placed. */
export function naturalHeight(root: LayoutNode, width: number): number {
  return root.style.display === "none" ? 0 : preferredHeight(root, width, INDEFINITE);
}

import type { PEN } from "../../curses/host.js";
import { isEmpty, type Rect } from "../layout/rect.js";
import type { Painter } from "../paint/painter.js";
import { firstChildReaching, innerClip, isBetweenSides, reachOf } from "./geometry.js";
import type { HostNode } from "./host-node.js";

/** Paints the children of `parent` that reach into the painter's rows. Its corner is at (y, x). */
export function paintChildren(
  painter: Painter,
  parent: HostNode,
  y: number,
  x: number,
  pen: PEN,
  outer: Rect,
): void {
  const clip = innerClip(parent, y, x, outer);
  // A line just outside the rows may still join something inside them.
  const from = Math.max(clip.top, painter.top - 1);
  const to = Math.min(clip.bottom, painter.bottom + 1);
  if (from >= to) return;
  const isSorted = parent.stacking === "down";
  let child = isSorted ? firstChildReaching(parent, from - y) : parent.firstLayoutChild;
  for (; child !== null; child = child.nextLayoutSibling) {
    const top = y + child.y;
    if (top >= to && isSorted) return;
    if (top - child.spillUp >= to || top + child.height + child.spillDown <= from) continue;
    const left = x + child.x;
    const area = reachOf(child, top, left, clip);
    if (isEmpty(area)) continue;
    painter.hasSpilled ||= parent.style.spillsX && !isBetweenSides(child, parent);
    child.paint(painter, top, left, pen, area);
  }
}

// How far the content of a node with visible overflow reaches beyond its rows.

import type { LayoutNode } from "./node.js";
import type { LayoutObserver } from "./place.js";

/** Call once the node and all that is in it have been placed. */
export function updateSpill(node: LayoutNode, observer: LayoutObserver): void {
  const { style, x, y, width, height } = node;
  let top = 0;
  let bottom = height;
  if (style.spillsY) {
    if (node.firstLayoutChild === null) bottom = Math.max(bottom, node.measureHeight(width));
    for (let child = node.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      if (child.style.display === "none") continue;
      top = Math.min(top, child.y - child.spillUp);
      bottom = Math.max(bottom, child.y + child.height + child.spillDown);
    }
  }
  if (node.spillUp === -top && node.spillDown === bottom - height) return;
  node.spillUp = Math.abs(top);
  node.spillDown = bottom - height;
  observer.placed(node, x, y, width, height);
}

/** The axis along which the children of `parent`, with their spill, are in order and disjoint. */
export function stackingOf(parent: LayoutNode, prefersRight: boolean): LayoutNode["stacking"] {
  let goesDown = true;
  let goesRight = true;
  for (let child = parent.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (child.spillUp + child.spillDown > 0) return null;
    const next = child.nextLayoutSibling;
    if (next === null) break;
    goesDown &&= next.y >= child.y + child.height;
    goesRight &&= next.x >= child.x + child.width;
  }
  if (goesRight && (!goesDown || prefersRight)) return "right";
  return goesDown ? "down" : null;
}

import { contains, rectAt } from "../layout/rect.js";
import { firstChildReaching, innerClip, reachOf } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { rangeAt } from "../nodes/text-geometry.js";
import { TextNode } from "../nodes/text-node.js";
import type { Stage } from "../scene/stage.js";
import { spanAt } from "../text/styled-text.js";

/** The topmost element inside `parent` at (y, x) of it, and the innermost there. */
function hitInside(parent: HostNode, y: number, x: number): HostNode | null {
  if (!contains(innerClip(parent, 0, 0, reachOf(parent, 0, 0)), y, x)) return null;
  const isSorted = parent.stacking === "down";
  let found: HostNode | null = null;
  let child = isSorted ? firstChildReaching(parent, y) : parent.firstLayoutChild;
  for (; child !== null && !(isSorted && child.y > y); child = child.nextLayoutSibling) {
    found = hitOn(child, y - child.y, x - child.x) ?? found;
  }
  return found;
}

function hitOn(node: HostNode, y: number, x: number): HostNode | null {
  if (!contains(rectAt(0, 0, node.height, node.width), y, x)) return hitInside(node, y, x);
  return node instanceof TextNode ? nestedTextAt(node, y, x) : (hitInside(node, y, x) ?? node);
}

/** The nested `<Text>` that drew (y, x) of `node`, or `node` itself. */
function nestedTextAt(node: TextNode, y: number, x: number): TextNode {
  const { block } = node;
  if (block.spans.length === 0) return node;
  const { start, end } = rangeAt(node, y, x);
  return start === end ? node : block.spans[spanAt(block.spans, start)].owner;
}

/** The innermost element that shows at (y, x) of the stage, through stacking, clipping and scrolling. */
export function hitTest(stage: Stage, stageY: number, stageX: number): HostNode | null {
  const surface = stage.surfaceAt(stageY, stageX);
  if (surface === undefined) return null;
  return hitInside(surface.node.body, stageY - surface.y, stageX - surface.x) ?? surface.node;
}

import { contains, rectAt } from "../layout/rect.js";
import { firstChildReaching, innerClip } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { rangeAt } from "../nodes/text-geometry.js";
import { TextNode } from "../nodes/text-node.js";
import type { Stage } from "../scene/stage.js";
import { spanAt } from "../text/styled-text.js";

/** The topmost child at (y, x) of `parent`. */
function childAt(parent: HostNode, y: number, x: number): HostNode | null {
  if (!contains(innerClip(parent, 0, 0, rectAt(0, 0, parent.height, parent.width)), y, x))
    return null;
  const isSorted = parent.stacking === "down";
  let found: HostNode | null = null;
  let child = isSorted ? firstChildReaching(parent, y) : parent.firstLayoutChild;
  for (; child !== null && !(isSorted && child.y > y); child = child.nextLayoutSibling) {
    if (contains(rectAt(child.y, child.x, child.height, child.width), y, x)) found = child;
  }
  return found;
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
  let hit: HostNode = surface.node;
  let y = stageY - surface.y;
  let x = stageX - surface.x;
  for (let child = childAt(surface.node.body, y, x); child !== null; child = childAt(child, y, x)) {
    hit = child;
    y -= child.y;
    x -= child.x;
  }
  return hit instanceof TextNode ? nestedTextAt(hit, y, x) : hit;
}

// How short a laid-out tree can be made before text is cut. Only what can scroll gives up rows:
// a pad, or an element that may shrink from a height of its own, as a list's viewport does.

import { frameHeight, INDEFINITE, marginHeight, minHeightOf } from "./box.js";
import { preferredHeight } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { isInFlow, isRow, shrinkFactorOf } from "./style.js";

/** Whether the height of `node` follows that of its container. */
function givesWay({ style }: LayoutNode, inRow: boolean): boolean {
  if (typeof style.height === "string" || typeof style.maxHeight === "string") return true;
  return inRow ? style.height === undefined : shrinkFactorOf(style, false) > 0;
}

function childrenInFlow(node: LayoutNode): LayoutNode[] {
  // A long column has a record only while none of its rows can shrink.
  return node.rowRecord === null ? node.layoutChildren.filter(({ style }) => isInFlow(style)) : [];
}

const fullHeight = (node: LayoutNode): number => preferredHeight(node, node.width, INDEFINITE);

const scrolls = (node: LayoutNode): boolean =>
  node.canScroll || typeof node.style.height === "number";

/** The fewest rows in which `node` loses nothing. */
export function leastHeight(node: LayoutNode): number {
  const { style } = node;
  const full = fullHeight(node);
  const floor = Math.max(frameHeight(style) + 1, minHeightOf(style, INDEFINITE));
  if (scrolls(node)) return Math.min(full, floor);
  const inRow = isRow(style);
  const children = style.flexWrap === "nowrap" ? childrenInFlow(node) : [];
  let least = inRow && children.length > 0 ? 0 : full;
  for (const child of children) {
    const rows = givesWay(child, inRow) ? leastHeight(child) : fullHeight(child);
    if (inRow) least = Math.max(least, rows + marginHeight(child.style) + frameHeight(style));
    else least -= fullHeight(child) - rows;
  }
  return Math.min(full, Math.max(least, floor));
}

/** Whether shrinking has left `node`, or anything in it, with fewer rows than that. */
export function isSqueezed(node: LayoutNode): boolean {
  if (node.height >= fullHeight(node)) return false;
  if (node.height < leastHeight(node)) return true;
  if (scrolls(node)) return false;
  const inRow = isRow(node.style);
  return childrenInFlow(node).some((child) => givesWay(child, inRow) && isSqueezed(child));
}

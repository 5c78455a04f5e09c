import { alignmentOf, isInFlow, isRow, type LayoutNode } from "../../reconciler/extension.js";
import { DOWN, fixedMargin } from "./axis.js";
import type { Item } from "./item.js";
import { isFlexNode, recordOf } from "./record.js";
import { type InkStyle, styleOf } from "./style.js";

export function isOnBaseline(item: InkStyle, container: InkStyle): boolean {
  if (!isRow(container) || alignmentOf(item, container) !== "flex-start") return false;
  return !!(item.alignSelf === "auto" ? container.alignsBaselines : item.isOnBaseline);
}

/** A text's baseline is its bottom edge. A box takes that of an item: the first on a baseline, or the first. */
function baselineOf(node: LayoutNode, height: number): number {
  const items = isFlexNode(node) ? node.layoutChildren.filter(({ style }) => isInFlow(style)) : [];
  const child = items.find((item) => isOnBaseline(item.style, node.style)) ?? items[0];
  if (child === undefined) return height;
  const { y, lastHeight } = recordOf(child);
  return y + baselineOf(child, lastHeight);
}

/** From an item's top margin down to its baseline. */
export function ascentOf({ node, size }: Item): number {
  return fixedMargin(DOWN, styleOf(node), false) + baselineOf(node, size.height);
}

/** The height of `items` when their baselines are level, and how far down those then are. */
export function levelled(items: readonly Item[]): [height: number, ascent: number] {
  let ascent = 0;
  let descent = 0;
  for (const item of items) {
    const own = ascentOf(item);
    ascent = Math.max(ascent, own);
    descent = Math.max(descent, item.size.height + DOWN.margins(item.style) - own);
  }
  return [ascent + descent, ascent];
}

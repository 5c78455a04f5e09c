import { alignmentOf, isRow } from "../../reconciler/extension.js";
import { DOWN, fixedMargin } from "./axis.js";
import type { Flow } from "./flow.js";
import type { Item } from "./item.js";
import { atMost, exactly } from "./offer.js";
import { recordOf } from "./record.js";
import { solve } from "./solve.js";
import { hasChildren, type InkStyle } from "./style.js";

export function isOnBaseline(item: InkStyle, container: InkStyle): boolean {
  if (!isRow(container) || alignmentOf(item, container) !== "flex-start") return false;
  return !!(item.alignSelf === "auto" ? container.alignsBaselines : item.isOnBaseline);
}

/** A box takes its baseline from an item in its first line: one on a baseline, or else the first. */
export function baselineOf(flow: Flow, items: readonly Item[] = []): number | undefined {
  const item = items.find(({ style }) => isOnBaseline(style, flow.style)) ?? items[0];
  if (item === undefined) return undefined;
  return (flow.isFinal ? recordOf(item.node).y : 0) + (item.size.baseline ?? item.size.height);
}

/** From an item's top margin down to its baseline. */
export function ascentOf({ node, style, size }: Item): number {
  // A box that was given both its sizes has no baseline until its children are measured.
  const isUnknown = size.baseline === undefined && hasChildren(node);
  const { baseline = size.height } = isUnknown
    ? solve(node, atMost(size.width, Infinity), exactly(size.height, Infinity), false)
    : size;
  return fixedMargin(DOWN, style, false) + baseline;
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

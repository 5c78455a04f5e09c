import { type Axis, allowed } from "./axis.js";
import type { Item } from "./item.js";

/** Ink works in single precision, and whether a share is a hair under a whole cell shows. */
const single = Math.fround;

/**
 * Sets each item's share of a line with `free` room, which may be negative. Returns what is left.
 * Where CSS goes on until no item is past a limit, Ink takes out such items once.
 */
export function shareOut(items: readonly Item[], axis: Axis, free: number, whole: number): number {
  const weightOf = (item: Item, size: number, room: number): number =>
    room < 0 ? single(item.shrink * size) : item.grow;
  let growth = items.reduce((sum, { grow }) => sum + grow, 0);
  let shrinkage = items.reduce((sum, item) => single(sum + weightOf(item, item.basis, -1)), 0);
  if (growth > 0 && growth < 1) growth = 1;
  const sizeFor = (item: Item, room: number): number => {
    const weight = weightOf(item, item.mainSize, room);
    if (room < 0 && shrinkage === 0) return item.mainSize - weight;
    return single(item.mainSize + single(single(room / (room < 0 ? shrinkage : growth)) * weight));
  };
  const flexes = (item: Item, room: number): boolean =>
    room !== 0 && weightOf(item, item.mainSize, room) !== 0;

  let room = single(free);
  for (const item of items) {
    if (!flexes(item, free)) continue;
    const wanted = sizeFor(item, single(free));
    const size = allowed(axis, item.style, wanted, whole);
    if (size === wanted) continue;
    room -= size - item.mainSize;
    if (free < 0) shrinkage = single(shrinkage - weightOf(item, item.basis, free));
    else growth -= item.grow;
  }
  let left = free;
  for (const item of items) {
    const size = flexes(item, room)
      ? allowed(axis, item.style, sizeFor(item, room), whole)
      : item.mainSize;
    item.share = Number.isFinite(size) ? size : item.mainSize;
    left -= item.share - item.mainSize;
  }
  return left;
}

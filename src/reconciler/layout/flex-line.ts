import { clamp, EPSILON, marginHeight, marginWidth, toCell } from "./box.js";
import type { FlexItem } from "./flex-item.js";
import { isRow, type LayoutStyle } from "./style.js";

/** The items that sit side by side along the main axis. */
export type FlexLine = readonly FlexItem[];

type Sized = Pick<FlexItem, "mainSize" | "margins">;

export function mainGapOf(container: LayoutStyle): number {
  return isRow(container) ? container.columnGap : container.rowGap;
}

export function crossGapOf(container: LayoutStyle): number {
  return isRow(container) ? container.rowGap : container.columnGap;
}

export function breakIntoLines<Item extends Sized>(
  items: readonly Item[],
  container: LayoutStyle,
  space: number,
): (readonly Item[])[] {
  if (items.length === 0) return [];
  if (container.flexWrap === "nowrap") return [items];
  const gap = mainGapOf(container);
  let line: Item[] = [];
  const lines = [line];
  let used = 0;
  for (const item of items) {
    const length = item.mainSize + item.margins;
    if (line.length > 0 && used + length > space + EPSILON) {
      line = [];
      lines.push(line);
      used = 0;
    }
    line.push(item);
    used += length + gap;
  }
  return lines;
}

/** What a line takes along the main axis, margins and gaps included. */
export function lineLength(line: readonly Sized[], gap: number): number {
  let length = -gap;
  for (const item of line) length += item.mainSize + item.margins + gap;
  return length;
}

/** What a line takes across the main axis, margins included. */
export function lineThickness(line: FlexLine, inRow: boolean): number {
  let thickness = 0;
  for (const { node, crossSize } of line) {
    const margins = inRow ? marginHeight(node.style) : marginWidth(node.style);
    thickness = Math.max(thickness, crossSize + margins);
  }
  return thickness;
}

/** Grows or shrinks the items of a line towards filling `space`, and makes their sizes whole. */
export function flexLine(line: FlexLine, gap: number, space: number): void {
  const isGrowing = lineLength(line, gap) < space;
  for (const item of line) {
    item.isFrozen = isGrowing
      ? item.grow === 0 || item.base > item.mainSize
      : item.shrink === 0 || item.base < item.mainSize;
  }
  const initialFree = freeSpace(line, gap, space);
  let excess: number;
  do {
    excess = shareOut(line, isGrowing, freeSpace(line, gap, space), initialFree);
    applyLimits(line, excess);
  } while (Math.abs(excess) > EPSILON);
  roundSizes(line);
}

function freeSpace(line: FlexLine, gap: number, space: number): number {
  let free = space + gap;
  for (const item of line) free -= (item.isFrozen ? item.mainSize : item.base) + item.margins + gap;
  return free;
}

/** Gives each unfrozen item its share. Returns what their limits would add to the line. */
function shareOut(line: FlexLine, isGrowing: boolean, free: number, initialFree: number): number {
  let factors = 0;
  let weights = 0;
  for (const item of line) {
    if (item.isFrozen) continue;
    factors += isGrowing ? item.grow : item.shrink;
    weights += weightOf(item, isGrowing);
  }
  // Factors that add up to less than 1 claim only that part of the space.
  const claimed = initialFree * factors;
  const shared = factors < 1 && Math.abs(claimed) < Math.abs(free) ? claimed : free;
  let excess = 0;
  for (const item of line) {
    if (item.isFrozen) continue;
    item.mainSize = item.base + (weights > 0 ? shared * (weightOf(item, isGrowing) / weights) : 0);
    excess += clamp(item.mainSize, item.min, item.max) - item.mainSize;
  }
  return excess;
}

/** Large items give up more than small ones. */
function weightOf(item: FlexItem, isGrowing: boolean): number {
  return isGrowing ? item.grow : item.shrink * item.base;
}

/** Freezes the items at their minimum if limits lengthen the line, else those at their maximum. */
function applyLimits(line: FlexLine, excess: number): void {
  for (const item of line) {
    const allowed = clamp(item.mainSize, item.min, item.max);
    if (excess > 0 ? allowed > item.mainSize : allowed < item.mainSize) item.isFrozen = true;
    item.mainSize = allowed;
  }
}

/** Rounds the running total, not each size, so that the sizes still add up. */
function roundSizes(line: FlexLine): void {
  let total = 0;
  let edge = 0;
  for (const item of line) {
    total += item.mainSize;
    item.mainSize = Math.max(0, toCell(total) - edge);
    edge += item.mainSize;
  }
}

// How large a flex container's content is, worked out without placing anything.

import { clamp, frameHeight, INDEFINITE, maxHeightOf, minHeightOf, resolve } from "./box.js";
import { collectItems } from "./flex-item.js";
import {
  breakIntoLines,
  crossGapOf,
  type FlexLine,
  flexLine,
  lineLength,
  lineThickness,
} from "./flex-line.js";
import { longColumnWidth } from "./long-column.js";
import { outerWidth, preferredHeight } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { isInFlow, isRow, type LayoutStyle } from "./style.js";

export function flexContentWidth(container: LayoutNode, room: number): number {
  const { style } = container;
  if (!isRow(style)) return columnContentWidth(container, room);
  const items = collectItems(container, INDEFINITE, INDEFINITE, room);
  let width = 0;
  for (const line of breakIntoLines(items, style, room)) {
    if (lineLength(line, style.columnGap) > room) flexLine(line, style.columnGap, room);
    width = Math.max(width, lineLength(line, style.columnGap));
  }
  return width;
}

export function flexContentHeight(container: LayoutNode, width: number): number {
  const { style } = container;
  const items = collectItems(container, width, INDEFINITE, width);
  if (isRow(style)) {
    const lines = breakIntoLines(items, style, width);
    for (const line of lines) flexLine(line, style.columnGap, width);
    for (const item of items)
      item.crossSize = preferredHeight(item.node, item.mainSize, INDEFINITE);
    return totalThickness(lines, style);
  }
  let height = 0;
  for (const line of breakIntoLines(items, style, ownHeight(style))) {
    height = Math.max(height, lineLength(line, style.rowGap));
  }
  return height;
}

/** What the lines take across the main axis, gaps included. */
export function totalThickness(lines: readonly FlexLine[], container: LayoutStyle): number {
  let total = Math.max(0, lines.length - 1) * crossGapOf(container);
  for (const line of lines) total += lineThickness(line, isRow(container));
  return total;
}

/**
 * A column that wraps needs heights to know its width, so it finds its lines only for its natural
 * width, and takes all of a smaller room. Finding them for each room is exponential when nested.
 */
function columnContentWidth(column: LayoutNode, room: number): number {
  const { style } = column;
  const height = style.flexWrap === "nowrap" ? INDEFINITE : ownHeight(style);
  if (height === INDEFINITE) return widestChild(column, room);
  if (room !== INDEFINITE) return Math.max(room, widestChild(column, room));
  const items = collectItems(column, INDEFINITE, INDEFINITE, room);
  return totalThickness(breakIntoLines(items, style, height), style);
}

function widestChild(column: LayoutNode, room: number): number {
  const record = column.rowRecord;
  if (record !== null && room === INDEFINITE) return longColumnWidth(column, record);
  let widest = 0;
  for (let node = column.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (isInFlow(node.style)) widest = Math.max(widest, outerWidth(node, room));
  }
  return widest;
}

/** Where a column wraps while its size is unknown: at a height that its style gives in cells. */
function ownHeight(column: LayoutStyle): number {
  const height = resolve(column.height, INDEFINITE) ?? INDEFINITE;
  const limited = clamp(height, minHeightOf(column, INDEFINITE), maxHeightOf(column, INDEFINITE));
  return limited - frameHeight(column);
}

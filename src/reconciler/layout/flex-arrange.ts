// Sizes and positions for the items of a flex container whose own size is settled.

import { alignedOffset, spaceBefore } from "./align.js";
import {
  allowedHeight,
  allowedWidth,
  fixedMargin,
  marginAt,
  marginHeight,
  marginWidth,
  toCell,
} from "./box.js";
import { totalThickness } from "./flex-content.js";
import { collectItems, type FlexItem, stretches } from "./flex-item.js";
import {
  breakIntoLines,
  crossGapOf,
  type FlexLine,
  flexLine,
  lineLength,
  lineThickness,
  mainGapOf,
} from "./flex-line.js";
import { preferredHeight } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { alignmentOf, isReversed, isRow, type LayoutStyle } from "./style.js";

/** The children in flow, in order, arranged in an inside of `width` by `height`. */
export function arrangeItems(container: LayoutNode, width: number, height: number): FlexItem[] {
  const { style } = container;
  const inRow = isRow(style);
  const mainSpace = inRow ? width : height;
  const crossSpace = inRow ? height : width;
  const items = collectItems(container, width, height, width);
  const lines = breakIntoLines(items, style, mainSpace);
  for (const line of lines) {
    flexLine(line, mainGapOf(style), mainSpace);
    justifyLine(line, style, mainSpace);
  }
  if (inRow) measureHeights(items, style, height);
  if (style.flexWrap === "nowrap") alignLine(items, style, 0, crossSpace, crossSpace);
  else alignLines(lines, style, crossSpace);
  return items;
}

function measureHeights(items: readonly FlexItem[], row: LayoutStyle, height: number): void {
  for (const item of items) {
    // A lone line is as tall as the row, so what stretches in it need not be measured.
    if (row.flexWrap === "nowrap" && stretches(item.node.style, row)) continue;
    item.crossSize = preferredHeight(item.node, item.mainSize, height);
  }
}

/** Spaces a line out along the main axis. Auto margins take the free space if there are any. */
function justifyLine(line: FlexLine, container: LayoutStyle, space: number): void {
  const inRow = isRow(container);
  const reversed = isReversed(container);
  const gap = mainGapOf(container);
  const free = Math.max(0, space - lineLength(line, gap));
  let autoCount = 0;
  for (const { node } of line) {
    if (marginAt(node.style, inRow, false) === "auto") autoCount++;
    if (marginAt(node.style, inRow, true) === "auto") autoCount++;
  }
  let used = 0;
  let autosPassed = 0;
  let index = 0;
  for (const item of line) {
    const before = marginAt(item.node.style, inRow, reversed);
    if (before === "auto") autosPassed++;
    const spread =
      autoCount > 0
        ? Math.floor((free * autosPassed) / autoCount)
        : spaceBefore(container.justifyContent, free, index++, line.length);
    item.mainOffset = used + spread + fixedMargin(before);
    used += item.mainSize + item.margins + gap;
    if (marginAt(item.node.style, inRow, !reversed) === "auto") autosPassed++;
  }
}

/** Spaces the lines of a wrapping container out along the cross axis. */
function alignLines(lines: readonly FlexLine[], container: LayoutStyle, space: number): void {
  const { alignContent } = container;
  const free = Math.max(0, space - totalThickness(lines, container));
  const share = alignContent === "stretch" ? free / lines.length : 0;
  let used = 0;
  let index = 0;
  for (const line of lines) {
    const extra = toCell(share * (index + 1)) - toCell(share * index);
    const thickness = lineThickness(line, isRow(container)) + extra;
    const start = used + spaceBefore(alignContent, free, index++, lines.length);
    alignLine(line, container, start, thickness, space);
    used += thickness + crossGapOf(container);
  }
}

/** Stretches or aligns each item across its line. */
function alignLine(
  line: FlexLine,
  container: LayoutStyle,
  start: number,
  thickness: number,
  space: number,
): void {
  const inRow = isRow(container);
  const reversed = container.flexWrap === "wrap-reverse";
  for (const item of line) {
    const { style } = item.node;
    if (stretches(style, container)) {
      item.crossSize = inRow
        ? allowedHeight(style, thickness - marginHeight(style), space)
        : allowedWidth(style, thickness - marginWidth(style), space);
    }
    const before = marginAt(style, !inRow, reversed);
    const after = marginAt(style, !inRow, !reversed);
    const spare = thickness - item.crossSize;
    item.crossOffset = start + alignedOffset(alignmentOf(style, container), spare, before, after);
  }
}

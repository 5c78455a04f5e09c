import { spaceBefore } from "./align.js";
import {
  allowedHeight,
  allowedWidth,
  fixedMargin,
  marginHeight,
  marginWidth,
  resolve,
  toCell,
  toSize,
} from "./box.js";
import { preferredHeight, preferredWidth } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { type LayoutObserver, place } from "./place.js";
import { alignmentOf, isReversed, isRow, type LayoutStyle, type Length } from "./style.js";

/** Places a child that takes no room from its siblings. Those before it are placed already. */
export function placeOutOfFlow(
  node: LayoutNode,
  parent: LayoutNode,
  observer: LayoutObserver,
): void {
  if (node.style.display === "none") placeHidden(node, parent.style, observer);
  else placeAbsolute(node, parent, observer);
}

/** A hidden child is a point just past the sibling before it, which keeps the children sorted. */
function placeHidden(node: LayoutNode, parent: LayoutStyle, observer: LayoutObserver): void {
  const previous = node.previousLayoutSibling;
  if (previous === null) place(node, 0, 0, 0, 0, observer);
  else if (isRow(parent)) place(node, previous.x + previous.width, previous.y, 0, 0, observer);
  else place(node, previous.x, previous.y + previous.height, 0, 0, observer);
}

/** Offsets and percentages refer to the area inside the parent's border. */
function placeAbsolute(node: LayoutNode, parent: LayoutNode, observer: LayoutObserver): void {
  const { style } = node;
  const outer = parent.style;
  const areaWidth = toSize(parent.width - outer.borderLeft - outer.borderRight);
  const areaHeight = toSize(parent.height - outer.borderTop - outer.borderBottom);
  const left = resolveOffset(style.left, areaWidth);
  const right = resolveOffset(style.right, areaWidth);
  const top = resolveOffset(style.top, areaHeight);
  const bottom = resolveOffset(style.bottom, areaHeight);

  const room = areaWidth - (left ?? 0) - (right ?? 0) - marginWidth(style);
  const width =
    style.width === undefined && left !== undefined && right !== undefined
      ? allowedWidth(style, room, areaWidth)
      : preferredWidth(node, room, areaWidth);
  const height =
    style.height === undefined && top !== undefined && bottom !== undefined
      ? allowedHeight(style, areaHeight - top - bottom - marginHeight(style), areaHeight)
      : preferredHeight(node, width, areaHeight);

  const spareX = areaWidth - width - marginWidth(style);
  const spareY = areaHeight - height - marginHeight(style);
  const x =
    left ?? (right === undefined ? restingOffset(style, outer, true, spareX) : spareX - right);
  const y =
    top ?? (bottom === undefined ? restingOffset(style, outer, false, spareY) : spareY - bottom);
  place(
    node,
    toCell(outer.borderLeft + x + fixedMargin(style.marginLeft)),
    toCell(outer.borderTop + y + fixedMargin(style.marginTop)),
    width,
    height,
    observer,
  );
}

function resolveOffset(offset: Length | undefined, whole: number): number | undefined {
  const cells = resolve(offset, whole);
  return cells === undefined ? undefined : toCell(cells);
}

/** With no offset on an axis, the node sits where it would as the only child in flow. */
export function restingOffset(
  style: LayoutStyle,
  parent: LayoutStyle,
  isHorizontal: boolean,
  spare: number,
  before: typeof spaceBefore = spaceBefore,
): number {
  const near = isHorizontal ? parent.paddingLeft : parent.paddingTop;
  const free = spare - near - (isHorizontal ? parent.paddingRight : parent.paddingBottom);
  const isMainAxis = isRow(parent) === isHorizontal;
  const mode = isMainAxis ? parent.justifyContent : alignmentOf(style, parent);
  const offset = before(mode, free);
  const reversed = isMainAxis ? isReversed(parent) : parent.flexWrap === "wrap-reverse";
  return near + (reversed ? free - offset : offset);
}

// Most long lists are columns in which nothing flexes. Their children go one below another with
// no lines and no items, so nothing is allocated, and a run of stretched children with one style
// shares the work of finding their width.

import { alignedOffset } from "./align.js";
import { fixedMargin, INDEFINITE, marginHeight, toCell } from "./box.js";
import { stretches, widthInColumn } from "./flex-item.js";
import { preferredHeight } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { placeOutOfFlow } from "./out-of-flow.js";
import { type LayoutObserver, place } from "./place.js";
import { alignmentOf, DEFAULT_STYLE, isInFlow, type LayoutStyle } from "./style.js";

export function isPlainColumn(node: LayoutNode): boolean {
  const { flexDirection, flexWrap, justifyContent } = node.style;
  if (flexDirection !== "column" || flexWrap !== "nowrap" || justifyContent !== "flex-start") {
    return false;
  }
  let checked = DEFAULT_STYLE;
  for (let child = node.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (child.style !== checked && isInFlow(child.style) && !isRigid(child.style)) return false;
    checked = child.style;
  }
  return true;
}

/** The height of the children from `first` up to `end`, with the gaps between them. */
export function heightOfRows(
  column: LayoutNode,
  first: LayoutNode | null,
  end: LayoutNode | null,
  width: number,
): number {
  const gap = column.style.rowGap;
  let height = -gap;
  let child = first;
  while (child !== null && child !== end) {
    const { style } = child;
    if (!isInFlow(style)) {
      child = child.nextLayoutSibling;
      continue;
    }
    const spacing = marginHeight(style) + gap;
    const sharesWidth = stretches(style, column.style);
    const childWidth = widthInColumn(child, column.style, width, width);
    do {
      height += rigidHeight(child, childWidth) + spacing;
      child = child.nextLayoutSibling;
    } while (sharesWidth && child !== null && child !== end && child.style === style);
  }
  return height;
}

/** Places the children from `first` up to `end`, starting at `top`. Returns where `end` starts. */
export function placeRows(
  column: LayoutNode,
  first: LayoutNode | null,
  end: LayoutNode | null,
  top: number,
  width: number,
  observer: LayoutObserver,
): number {
  const outer = column.style;
  const left = outer.borderLeft + outer.paddingLeft;
  let y = top;
  let child = first;
  while (child !== null && child !== end) {
    const { style } = child;
    if (!isInFlow(style)) {
      placeOutOfFlow(child, column, observer);
      child = child.nextLayoutSibling;
      continue;
    }
    const above = fixedMargin(style.marginTop);
    const spacing = marginHeight(style) + outer.rowGap;
    const sharesWidth = stretches(style, outer);
    const childWidth = widthInColumn(child, outer, width, width);
    const mode = alignmentOf(style, outer);
    const x = toCell(
      left + alignedOffset(mode, width - childWidth, style.marginLeft, style.marginRight),
    );
    do {
      const childHeight = rigidHeight(child, childWidth);
      place(child, x, toCell(y + above), childWidth, childHeight, observer);
      y += childHeight + spacing;
      child = child.nextLayoutSibling;
    } while (sharesWidth && child !== null && child !== end && child.style === style);
  }
  return y;
}

function rigidHeight(node: LayoutNode, width: number): number {
  // With no frame and no limits, the cached height needs no adjusting.
  if (node.style === DEFAULT_STYLE && node.askedWidth === width) return node.knownHeight;
  return preferredHeight(node, width, INDEFINITE);
}

/** Whether a child's height and place depend on neither its column's height nor later siblings. */
export function isRigid(style: LayoutStyle): boolean {
  return (
    style.flexGrow === 0 &&
    !style.flexShrink &&
    style.flexBasis === undefined &&
    style.marginTop !== "auto" &&
    style.marginBottom !== "auto" &&
    typeof style.height !== "string" &&
    typeof style.minHeight !== "string" &&
    typeof style.maxHeight !== "string" &&
    (style.top ?? style.left ?? style.bottom ?? style.right) === undefined
  );
}

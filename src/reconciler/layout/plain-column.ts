// Most long lists are columns in which nothing flexes. Their children go one below another with
// no lines and no items, so nothing is allocated.

import { alignedOffset } from "./align.js";
import { fixedMargin, INDEFINITE, marginHeight, toCell } from "./box.js";
import { widthInColumn } from "./flex-item.js";
import { preferredHeight } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { type LayoutObserver, place } from "./place.js";
import { alignmentOf, DEFAULT_STYLE, type LayoutStyle } from "./style.js";

export function isPlainColumn(node: LayoutNode): boolean {
  const { flexDirection, flexWrap, justifyContent } = node.style;
  if (flexDirection !== "column" || flexWrap !== "nowrap" || justifyContent !== "flex-start") {
    return false;
  }
  let checked = DEFAULT_STYLE;
  for (let child = node.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (child.style !== checked && !isRigid(child.style)) return false;
    checked = child.style;
  }
  return true;
}

export function plainColumnHeight(column: LayoutNode, width: number): number {
  const { style } = column;
  let height = -style.rowGap;
  for (let child = column.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    const childWidth = widthInColumn(child, style, width, width);
    height += preferredHeight(child, childWidth, INDEFINITE);
    height += marginHeight(child.style) + style.rowGap;
  }
  return height;
}

export function placePlainColumn(
  column: LayoutNode,
  width: number,
  height: number,
  observer: LayoutObserver,
): void {
  const { style } = column;
  const left = style.borderLeft + style.paddingLeft;
  let y = style.borderTop + style.paddingTop;
  for (let child = column.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    const { marginLeft, marginRight, marginTop, marginBottom } = child.style;
    const childWidth = widthInColumn(child, style, width, width);
    const childHeight = preferredHeight(child, childWidth, height);
    const x =
      left +
      alignedOffset(alignmentOf(child.style, style), width - childWidth, marginLeft, marginRight);
    y += fixedMargin(marginTop);
    place(child, toCell(x), toCell(y), childWidth, childHeight, observer);
    y += childHeight + fixedMargin(marginBottom) + style.rowGap;
  }
}

/** Whether a child's height and place owe nothing to its column's height or to later siblings. */
function isRigid(style: LayoutStyle): boolean {
  return (
    style.display === "flex" &&
    style.position === "relative" &&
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

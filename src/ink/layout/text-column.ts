// Most of what moves in an app is a column of texts. While they all have room, Ink's rules and
// ours agree, and our plain column lays them out with no offers and no items.

import {
  heightOfRows,
  type LayoutNode,
  type LayoutObserver,
  placeRows,
} from "../../reconciler/extension.js";
import { ACROSS, DOWN, edge } from "./axis.js";
import type { Offer, Size } from "./offer.js";
import { isText } from "./record.js";
import { type InkStyle, styleOf } from "./style.js";

function stacksPlainly(style: InkStyle): boolean {
  return (
    style.flexDirection === "column" &&
    style.flexWrap === "nowrap" &&
    style.justifyContent === "flex-start" &&
    style.alignItems === "stretch" &&
    (style.minWidth ?? style.maxWidth ?? style.minHeight ?? style.maxHeight) === undefined &&
    !style.offsetX &&
    !style.offsetY &&
    [style.rowGap, style.paddingTop, style.paddingLeft].every(Number.isInteger)
  );
}

function holdsOnlyTexts(column: LayoutNode): boolean {
  for (let node = column.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (!isText(node) || node.style.display === "none") return false;
  }
  return true;
}

/** The size of a box with children, if it is such a column in whole cells and no text must shrink. */
export function textColumnSize(
  column: LayoutNode,
  across: Offer,
  down: Offer,
  isFinal: boolean,
): Size | undefined {
  const style = styleOf(column);
  const room = across.size - ACROSS.frame(style);
  if (!across.isExact || !Number.isInteger(room) || room <= 0) return undefined;
  if (!stacksPlainly(style) || !holdsOnlyTexts(column)) return undefined;
  const first = column.firstLayoutChild as LayoutNode;
  const needed = heightOfRows(column, first, null, room) + DOWN.frame(style);
  if (down.isExact && needed > down.size) return undefined;
  return {
    width: across.size,
    height: down.isExact ? down.size : needed,
    baseline: (isFinal ? edge(DOWN, style, false) : 0) + first.measureHeight(room),
  };
}

/** Places the texts of a column that `textColumnSize` has found to be `width` wide. */
export function placeTextColumn(column: LayoutNode, width: number, observer: LayoutObserver): void {
  const { style, firstLayoutChild } = column;
  const top = edge(DOWN, style, false);
  placeRows(column, firstLayoutChild, null, top, width - ACROSS.frame(style), observer);
}

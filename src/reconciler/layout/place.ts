import { frameHeight, frameWidth, shift, toCell, toSize } from "./box.js";
import { arrangeItems } from "./flex-arrange.js";
import type { FlexItem } from "./flex-item.js";
import { placeLongColumn, recordRows, usableRecord } from "./long-column.js";
import { type LayoutNode, STALE, STALE_BELOW } from "./node.js";
import { placeOutOfFlow } from "./out-of-flow.js";
import { isPlainColumn, placeRows } from "./plain-column.js";
import { stackingOf, updateSpill } from "./spill.js";
import { isInFlow, isReversed, isRow, type LayoutStyle } from "./style.js";

export interface LayoutObserver {
  /**
   * The node's own rectangle has changed. Its ancestors have theirs already; its children do not
   * yet. This must not change the tree that is being laid out.
   */
  placed(node: LayoutNode, oldX: number, oldY: number, oldWidth: number, oldHeight: number): void;
}

/** Gives a node its rectangle, and brings what is inside it up to date. */
export function place(
  node: LayoutNode,
  x: number,
  y: number,
  width: number,
  height: number,
  observer: LayoutObserver,
): void {
  const { x: oldX, y: oldY, width: oldWidth, height: oldHeight } = node;
  const isResized = width !== oldWidth || height !== oldHeight;
  if (isResized || x !== oldX || y !== oldY) {
    node.x = x;
    node.y = y;
    node.width = width;
    node.height = height;
    if (isResized) node.layoutFlags |= STALE;
    observer.placed(node, oldX, oldY, oldWidth, oldHeight);
  }
  if (node.isLayoutDirty) updateInside(node, observer);
}

function updateInside(node: LayoutNode, observer: LayoutObserver): void {
  // A hidden node is not laid out: showing it sets a style, which makes it stale again.
  if (node.style.display === "none") {
    node.stacking = null;
  } else if (node.isMeasured) {
    node.placeContent(observer);
  } else if (node.layoutFlags & STALE || node.rowRecord !== null) {
    placeChildren(node, observer);
  } else {
    for (let child = node.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      if (child.isLayoutDirty) updateInside(child, observer);
      if (child.spillUp + child.spillDown > 0) node.stacking = null;
    }
  }
  if (node.style.spillsY || node.spillUp + node.spillDown > 0) updateSpill(node, observer);
  node.layoutFlags &= ~(STALE | STALE_BELOW);
}

function placeChildren(node: LayoutNode, observer: LayoutObserver): void {
  const { style } = node;
  const width = toSize(node.width - frameWidth(style));
  const record = usableRecord(node, width);
  if (record !== null) {
    placeLongColumn(node, record, observer);
    node.stacking = "down";
    return;
  }
  node.rowRecord = null;
  if (isPlainColumn(node)) {
    const top = style.borderTop + style.paddingTop;
    placeRows(node, node.firstLayoutChild, null, top, width, observer);
    node.rowRecord = recordRows(node, width);
  } else {
    placeFlexChildren(node, width, toSize(node.height - frameHeight(style)), observer);
  }
  node.stacking = stackingOf(node, isRow(style));
}

function placeFlexChildren(
  parent: LayoutNode,
  width: number,
  height: number,
  observer: LayoutObserver,
): void {
  const items = arrangeItems(parent, width, height);
  let index = 0;
  for (let child = parent.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (isInFlow(child.style)) placeItem(items[index++], parent.style, width, height, observer);
    else placeOutOfFlow(child, parent, observer);
  }
}

/** Turns an item's place on the two flex axes into a rectangle. */
function placeItem(
  item: FlexItem,
  parent: LayoutStyle,
  width: number,
  height: number,
  observer: LayoutObserver,
): void {
  const { node, mainSize, crossSize } = item;
  const inRow = isRow(parent);
  let main = item.mainOffset;
  let cross = item.crossOffset;
  if (isReversed(parent)) main = (inRow ? width : height) - main - mainSize;
  if (parent.flexWrap === "wrap-reverse") cross = (inRow ? height : width) - cross - crossSize;
  const x = (inRow ? main : cross) + shift(node.style.left, node.style.right, width);
  const y = (inRow ? cross : main) + shift(node.style.top, node.style.bottom, height);
  place(
    node,
    toCell(parent.borderLeft + parent.paddingLeft + x),
    toCell(parent.borderTop + parent.paddingTop + y),
    inRow ? mainSize : crossSize,
    inRow ? crossSize : mainSize,
    observer,
  );
}

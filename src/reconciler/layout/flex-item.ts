import {
  allowedWidth,
  clamp,
  frameHeight,
  frameWidth,
  INDEFINITE,
  marginHeight,
  marginWidth,
  maxHeightOf,
  maxWidthOf,
  minHeightOf,
  minWidthOf,
  resolve,
} from "./box.js";
import { fittedHeight, fittedWidth, preferredWidth } from "./measure.js";
import type { LayoutNode } from "./node.js";
import { alignmentOf, isInFlow, isRow, type LayoutStyle, shrinkFactorOf } from "./style.js";

/** A child in flow, while its container is being worked out. */
export interface FlexItem {
  readonly node: LayoutNode;
  readonly grow: number;
  readonly shrink: number;
  /** The size along the main axis before flexing, its limits, and the margins at both ends. */
  readonly base: number;
  readonly min: number;
  readonly max: number;
  readonly margins: number;
  mainSize: number;
  crossSize: number;
  /** From the start of each axis, which is the far edge when the axis is reversed. */
  mainOffset: number;
  crossOffset: number;
  isFrozen: boolean;
}

/**
 * The children in flow, each at the size it would like along the main axis. `width` and `height`
 * are the container's inside, where known; `room` is the width at which content wraps.
 */
export function collectItems(
  container: LayoutNode,
  width: number,
  height: number,
  room: number,
): FlexItem[] {
  const inRow = isRow(container.style);
  const mainSpace = inRow ? width : height;
  const filler = mainSpace === INDEFINITE ? null : soleFiller(container);
  const items: FlexItem[] = [];
  for (let node = container.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    const { style } = node;
    if (!isInFlow(style)) continue;
    const margins = inRow ? marginWidth(style) : marginHeight(style);
    const min = inRow ? minWidthOf(style, width) : minHeightOf(style, height);
    const max = inRow ? maxWidthOf(style, width) : maxHeightOf(style, height);
    const crossSize = inRow ? 0 : widthInColumn(node, container.style, width, room);

    let base = node === filler ? 0 : resolve(style.flexBasis, mainSpace);
    // With no space to grow into, a small basis would hide the item's content.
    if (base === undefined || (mainSpace === INDEFINITE && style.flexGrow > 0)) {
      const size = inRow
        ? (resolve(style.width, width) ?? fittedWidth(node, clamp(room - margins, min, max)))
        : (resolve(style.height, height) ?? fittedHeight(node, crossSize));
      base = Math.max(base ?? 0, size);
    }
    base = Math.max(base, inRow ? frameWidth(style) : frameHeight(style));

    items.push({
      node,
      grow: style.flexGrow,
      shrink: shrinkFactorOf(style, inRow),
      base,
      min,
      max,
      margins,
      mainSize: clamp(base, min, max),
      crossSize,
      mainOffset: 0,
      crossOffset: 0,
      isFrozen: false,
    });
  }
  return items;
}

/** Whether an item takes the whole thickness of its line. */
export function stretches(item: LayoutStyle, container: LayoutStyle): boolean {
  if (alignmentOf(item, container) !== "stretch") return false;
  if (item.aspectRatio > 0 && (isRow(container) || typeof item.height === "number")) return false;
  return isRow(container)
    ? item.height === undefined && item.marginTop !== "auto" && item.marginBottom !== "auto"
    : item.width === undefined && item.marginLeft !== "auto" && item.marginRight !== "auto";
}

/** The width of an item in a column. In one that wraps, stretching has to wait for the lines. */
export function widthInColumn(
  node: LayoutNode,
  column: LayoutStyle,
  width: number,
  room: number,
): number {
  const { style } = node;
  const available = room - marginWidth(style);
  return width !== INDEFINITE && column.flexWrap === "nowrap" && stretches(style, column)
    ? allowedWidth(style, available, width)
    : preferredWidth(node, available, width);
}

/**
 * The only flexible child, if it both grows and shrinks freely. It gets what the others leave
 * whatever it holds, so it is not measured, and changes inside it stop there.
 */
function soleFiller(container: LayoutNode): LayoutNode | null {
  if (container.style.flexWrap !== "nowrap") return null;
  const inRow = isRow(container.style);
  let filler: LayoutNode | null = null;
  for (let node = container.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (!isInFlow(node.style)) continue;
    const grow = node.style.flexGrow;
    const shrink = shrinkFactorOf(node.style, inRow);
    if (grow === 0 && shrink === 0) continue;
    if (filler !== null || grow < 1 || shrink < 1) return null;
    filler = node;
  }
  return filler;
}

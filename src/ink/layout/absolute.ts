import {
  box,
  isRow,
  type LayoutNode,
  restingOffset,
  shareBefore,
} from "../../reconciler/extension.js";
import { ACROSS, type Axis, allowed, byRatio, DOWN, fixedMargin, ownSize } from "./axis.js";
import { along, atMost, exactly, type Size } from "./offer.js";
import { type Answer, isFlexNode, recordOf } from "./record.js";
import { solve } from "./solve.js";
import { type InkStyle, styleOf } from "./style.js";

/** The nearest box round an absolute one that is not static. Offsets count from inside its border. */
interface Anchor {
  readonly style: InkStyle;
  readonly size: Answer;
}

/** The room inside the anchor's border. */
const areaOf = (axis: Axis, { style, size }: Anchor): number =>
  along(axis, size) - axis.border(style, false) - axis.border(style, true);

function givenSize(axis: Axis, style: InkStyle, anchor: Anchor): number | undefined {
  const area = areaOf(axis, anchor);
  const own = ownSize(axis, style, area);
  const near = box.resolve(axis.offset(style, false), area);
  const far = box.resolve(axis.offset(style, true), area);
  if (own !== undefined || near === undefined || far === undefined) return own;
  return allowed(axis, style, area - near - far, area) - axis.margins(style);
}

function sizeAbsolute(node: LayoutNode, parent: InkStyle, anchor: Anchor): Size {
  const { style } = node;
  const [wide, tall] = [areaOf(ACROSS, anchor), areaOf(DOWN, anchor)];
  let width = givenSize(ACROSS, style, anchor);
  let height = givenSize(DOWN, style, anchor);
  if (style.aspectRatio > 0) {
    if (height !== undefined) width ??= byRatio(ACROSS, style, height);
    if (width !== undefined) height ??= byRatio(DOWN, style, width);
  }
  if (width === undefined || height === undefined) {
    // Only in a column does its text wrap.
    const wraps = !isRow(parent) && anchor.size.across.size < Infinity && wide > 0;
    const room = wraps ? wide - ACROSS.margins(style) : Infinity;
    const across = width === undefined ? atMost(room, wide) : exactly(width, wide);
    const down = height === undefined ? atMost(Infinity, tall) : exactly(height, tall);
    ({ width, height } = solve(node, across, down, false));
  }
  return solve(node, exactly(width, wide), exactly(height, tall), true);
}

/** Where a box with offsets starts within its anchor; undefined if it has none on this axis. */
function anchoredStart(
  axis: Axis,
  style: InkStyle,
  size: number,
  anchor: Anchor,
): number | undefined {
  const area = areaOf(axis, anchor);
  const start = axis.border(anchor.style, false);
  const near = box.resolve(axis.offset(style, false), area);
  if (near !== undefined) return start + near + fixedMargin(axis, style, false);
  const far = box.resolve(axis.offset(style, true), area);
  return far === undefined ? far : start + area - far - fixedMargin(axis, style, true) - size;
}

/** A lone box that is spaced out is centred, even if it does not fit. */
const loneShare: typeof shareBefore = (mode, free) =>
  shareBefore(mode === "space-around" || mode === "space-evenly" ? "center" : mode, free);

/** Where a box with no offsets starts within its parent. */
function restingStart(
  axis: Axis,
  style: InkStyle,
  size: number,
  parent: InkStyle,
  whole: number,
): number {
  const border = axis.border(parent, false);
  const spare = whole - border - axis.border(parent, true) - size - axis.margins(style);
  const offset = restingOffset(style, parent, axis.isAcross, spare, loneShare);
  return border + offset + fixedMargin(axis, style, false);
}

/** `parent` has its corner at (x, y) of the anchor. */
function placeWithin(parent: LayoutNode, size: Size, anchor: Anchor, x: number, y: number): void {
  for (let node = parent.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    const style = styleOf(node);
    if (style.display === "none" || (style.position !== "absolute" && !style.isStatic)) continue;
    const record = recordOf(node);
    if (style.isStatic) {
      record.isUnplaced = true;
      if (record.arranged) placeWithin(node, record.arranged, anchor, x + record.x, y + record.y);
      continue;
    }
    const own = sizeAbsolute(node, parent.style, anchor);
    for (const axis of [ACROSS, DOWN]) {
      const start = anchoredStart(axis, style, along(axis, own), anchor);
      record.moveTo(
        axis,
        start === undefined
          ? restingStart(axis, style, along(axis, own), parent.style, along(axis, size))
          : start - (axis.isAcross ? x : y),
      );
    }
  }
}

/** Sizes and places the boxes that `node` is the anchor of, once it has its own `size`. */
export function placeAbsolutes(node: LayoutNode, size: Answer): void {
  const style = styleOf(node);
  const isOutermost = node.layoutParent === null || !isFlexNode(node.layoutParent);
  if (isOutermost || !style.isStatic) placeWithin(node, size, { style, size }, 0, 0);
}

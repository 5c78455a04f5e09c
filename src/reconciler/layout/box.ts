import type { LayoutStyle, Length, Margin } from "./style.js";

/** Stands for a size that is still being worked out. A percentage of it counts as unset. */
export const INDEFINITE = Number.POSITIVE_INFINITY;

/** Absorbs the error of adding fractions, so that three thirds fill a line exactly. */
export const EPSILON = 1e-6;

/** Keeps every coordinate a small integer, which the runtime stores without boxing. */
const MAX_CELLS = 2 ** 30 - 1;

/** The nearest whole cell; halves go up, and NaN is 0. Most values are whole already. */
export function toCell(value: number): number {
  if ((value & MAX_CELLS) === value) return value & MAX_CELLS;
  if (value > MAX_CELLS) return MAX_CELLS;
  if (value < -MAX_CELLS) return -MAX_CELLS;
  return Math.floor(value + 0.5 + EPSILON) | 0;
}

export function toSize(value: number): number {
  return value > 0 ? toCell(value) : 0;
}

/** A length in cells, perhaps fractional, given the size that percentages refer to. */
export function resolve(length: Length | undefined, whole: number): number | undefined {
  if (typeof length !== "string") return length;
  return whole === INDEFINITE ? undefined : (Number.parseFloat(length) * whole) / 100;
}

/** How far relative offsets move a node from its place in flow. */
export function shift(near: Length | undefined, far: Length | undefined, whole: number): number {
  return resolve(near, whole) ?? -(resolve(far, whole) ?? 0);
}

export function fixedMargin(margin: Margin): number {
  return typeof margin === "number" ? margin : 0;
}

export function marginAt(style: LayoutStyle, isHorizontal: boolean, isFarSide: boolean): Margin {
  if (isHorizontal) return isFarSide ? style.marginRight : style.marginLeft;
  return isFarSide ? style.marginBottom : style.marginTop;
}

export function marginWidth(style: LayoutStyle): number {
  return fixedMargin(style.marginLeft) + fixedMargin(style.marginRight);
}

export function marginHeight(style: LayoutStyle): number {
  return fixedMargin(style.marginTop) + fixedMargin(style.marginBottom);
}

/** The columns that border and padding take. */
export function frameWidth(style: LayoutStyle): number {
  return style.borderLeft + style.paddingLeft + style.paddingRight + style.borderRight;
}

/** The rows that border and padding take. */
export function frameHeight(style: LayoutStyle): number {
  return style.borderTop + style.paddingTop + style.paddingBottom + style.borderBottom;
}

/** A node is never smaller than its frame. */
export function minWidthOf(style: LayoutStyle, containerWidth: number): number {
  return Math.max(resolve(style.minWidth, containerWidth) ?? 0, frameWidth(style));
}

export function minHeightOf(style: LayoutStyle, containerHeight: number): number {
  return Math.max(resolve(style.minHeight, containerHeight) ?? 0, frameHeight(style));
}

export function maxWidthOf(style: LayoutStyle, containerWidth: number): number {
  return resolve(style.maxWidth, containerWidth) ?? INDEFINITE;
}

export function maxHeightOf(style: LayoutStyle, containerHeight: number): number {
  return resolve(style.maxHeight, containerHeight) ?? INDEFINITE;
}

/** Where the limits disagree, the minimum wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The whole width nearest to `width` that the style allows. */
export function allowedWidth(style: LayoutStyle, width: number, container: number): number {
  if (style.minWidth === undefined && style.maxWidth === undefined) {
    return toSize(Math.max(width, frameWidth(style)));
  }
  return toSize(clamp(width, minWidthOf(style, container), maxWidthOf(style, container)));
}

/** The whole height nearest to `height` that the style allows. */
export function allowedHeight(style: LayoutStyle, height: number, container: number): number {
  if (style.minHeight === undefined && style.maxHeight === undefined) {
    return toSize(Math.max(height, frameHeight(style)));
  }
  return toSize(clamp(height, minHeightOf(style, container), maxHeightOf(style, container)));
}

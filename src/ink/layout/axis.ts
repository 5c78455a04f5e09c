import { box, type LayoutStyle, type Length, type Margin } from "../../reconciler/extension.js";

/** Reads a style along one axis, so that each rule is written once for both. */
export interface Axis {
  readonly isAcross: boolean;
  size(style: LayoutStyle): Length | undefined;
  min(style: LayoutStyle): Length | undefined;
  max(style: LayoutStyle): Length | undefined;
  /** Border and padding, at both ends. */
  frame(style: LayoutStyle): number;
  margins(style: LayoutStyle): number;
  /** The rest are at the top or left or, with `isFar`, at the bottom or right. */
  margin(style: LayoutStyle, isFar: boolean): Margin;
  border(style: LayoutStyle, isFar: boolean): number;
  padding(style: LayoutStyle, isFar: boolean): number;
  offset(style: LayoutStyle, isFar: boolean): Length | undefined;
}

export const ACROSS: Axis = {
  isAcross: true,
  size: (style) => style.width,
  min: (style) => style.minWidth,
  max: (style) => style.maxWidth,
  frame: box.frameWidth,
  margins: box.marginWidth,
  margin: (style, isFar) => box.marginAt(style, true, isFar),
  border: (style, isFar) => (isFar ? style.borderRight : style.borderLeft),
  padding: (style, isFar) => (isFar ? style.paddingRight : style.paddingLeft),
  offset: (style, isFar) => (isFar ? style.right : style.left),
};

export const DOWN: Axis = {
  isAcross: false,
  size: (style) => style.height,
  min: (style) => style.minHeight,
  max: (style) => style.maxHeight,
  frame: box.frameHeight,
  margins: box.marginHeight,
  margin: (style, isFar) => box.marginAt(style, false, isFar),
  border: (style, isFar) => (isFar ? style.borderBottom : style.borderTop),
  padding: (style, isFar) => (isFar ? style.paddingBottom : style.paddingTop),
  offset: (style, isFar) => (isFar ? style.bottom : style.top),
};

/** The size that the style sets. Equal limits set one too. */
export function ownSize(axis: Axis, style: LayoutStyle, whole: number): number | undefined {
  const max = axis.max(style);
  return box.resolve(max !== undefined && max === axis.min(style) ? max : axis.size(style), whole);
}

/** `size` within the style's limits. Unlike in CSS, a size above the maximum ignores the minimum. */
export function limited(axis: Axis, style: LayoutStyle, size: number, whole: number): number {
  const max = box.resolve(axis.max(style), whole) ?? Infinity;
  return size > max ? max : Math.max(size, box.resolve(axis.min(style), whole) ?? -Infinity);
}

/** The same, and never less than the frame. */
export function allowed(axis: Axis, style: LayoutStyle, size: number, whole: number): number {
  return Math.max(limited(axis, style, size, whole), axis.frame(style));
}

/** Border and padding at one end. */
export function edge(axis: Axis, style: LayoutStyle, isFar: boolean): number {
  return axis.border(style, isFar) + axis.padding(style, isFar);
}

export function fixedMargin(axis: Axis, style: LayoutStyle, isFar: boolean): number {
  return box.fixedMargin(axis.margin(style, isFar));
}

export function hasAutoMargin(axis: Axis, style: LayoutStyle): boolean {
  return axis.margin(style, false) === "auto" || axis.margin(style, true) === "auto";
}

/** The size along `axis` that goes with `other` at the style's aspect ratio. */
export function byRatio(axis: Axis, { aspectRatio }: LayoutStyle, other: number): number {
  return axis.isAcross ? other * aspectRatio : other / aspectRatio;
}

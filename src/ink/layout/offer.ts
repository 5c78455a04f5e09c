import { box, type LayoutStyle } from "../../reconciler/extension.js";
import type { Axis } from "./axis.js";

/** The room that a node is given along one axis, without its margins. */
export interface Offer {
  /** `Infinity` for no limit. */
  readonly size: number;
  /** Whether the node must take just that, and not merely at most that. */
  readonly isExact: boolean;
  /** What its percentages refer to. */
  readonly whole: number;
}

export const exactly = (size: number, whole: number): Offer => ({ size, isExact: true, whole });
export const atMost = (size: number, whole: number): Offer => ({ size, isExact: false, whole });

/** `offer`, cut to the style's maximum. */
export function capped(axis: Axis, style: LayoutStyle, offer: Offer): Offer {
  const max = box.resolve(axis.max(style), offer.whole);
  return max === undefined || offer.size <= max ? offer : { ...offer, size: max };
}

export const isSameOffer = (a: Offer, b: Offer): boolean =>
  a.size === b.size && a.isExact === b.isExact && a.whole === b.whole;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const along = (axis: Axis, size: Size): number => (axis.isAcross ? size.width : size.height);

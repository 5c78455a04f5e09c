import { box, type LayoutStyle } from "../../reconciler/extension.js";
import type { Axis } from "./axis.js";

/** The room that a node is given along one axis, without its margins. */
export interface Offer {
  /** `Infinity` for no limit. */
  readonly size: number;
  /** Whether the node must take just that, and not merely at most that. */
  readonly isExact: boolean;
  /** Whether the size limits only what is inside a box, and so not a text at all. */
  readonly isLoose: boolean;
  /** What its percentages refer to. */
  readonly whole: number;
}

export function exactly(size: number, whole: number): Offer {
  return { size, isExact: true, isLoose: false, whole };
}

export function atMost(size: number, whole: number): Offer {
  return { size, isExact: false, isLoose: size === Infinity, whole };
}

export function loosely(size: number, whole: number): Offer {
  return { size, isExact: false, isLoose: true, whole };
}

/** `offer`, cut to the style's maximum. */
export function capped(axis: Axis, style: LayoutStyle, offer: Offer, whole = offer.whole): Offer {
  const max = box.resolve(axis.max(style), whole);
  if (max === undefined) return offer;
  const size = offer.isLoose ? max : Math.min(offer.size, max);
  return (offer.isExact ? exactly : atMost)(size, offer.whole);
}

export const isSameOffer = (a: Offer, b: Offer): boolean =>
  a.size === b.size && a.isExact === b.isExact && a.isLoose === b.isLoose && a.whole === b.whole;

export interface Size {
  readonly width: number;
  readonly height: number;
  /** From its top. Default: its height. */
  readonly baseline?: number;
}

export const along = (axis: Axis, size: Size): number => (axis.isAcross ? size.width : size.height);

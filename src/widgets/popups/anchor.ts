import type { Bounds, PropRule, WindowSize } from "../../reconciler/index.js";
import { isRecord, oneOf, rule } from "../shared/check.js";
import { clamp, type Room } from "../shared/size.js";

/** A cell of the screen, or a rectangle. */
export interface AnchorPlace {
  readonly y: number;
  readonly x: number;
  /** Default: 1. */
  readonly height?: number;
  /** Default: 1. */
  readonly width?: number;
}

type AnchorTarget = AnchorPlace | { bounds(): Bounds } | null | undefined;

/** What a popup floats by: a place or an element, a ref to one, or a function that gives one. */
export type Anchor = AnchorTarget | { readonly current: AnchorTarget } | (() => AnchorTarget);

type Side = "bottom" | "top" | "right" | "left";
type Alignment = "start" | "center" | "end";

/** The side of the anchor, and which of their edges line up. Default edges: `start`. */
export type Placement = Side | `${Side}-${Alignment}`;

export const aPlacement: PropRule = oneOf(
  ...["bottom", "top", "right", "left"].flatMap((side) =>
    ["", "-start", "-center", "-end"].map((alignment) => side + alignment),
  ),
);

const isPlace = (value: unknown): boolean =>
  isRecord(value) && [value.y, value.x, value.height ?? 1, value.width ?? 1].every(Number.isFinite);
const isTarget = (value: unknown): boolean =>
  isPlace(value) || (isRecord(value) && typeof value.bounds === "function");

export const anAnchor: PropRule = rule(
  "{ y, x }, an element or a ref to one, or a function that gives one of those",
  (anchor) =>
    typeof anchor === "function" ||
    isTarget(anchor) ||
    (isRecord(anchor) && "current" in anchor && (!anchor.current || isTarget(anchor.current))),
);

/** Where `anchor` is now; null if it is a ref to nothing. */
export function boundsOf(anchor: Anchor): Bounds | null {
  const given = typeof anchor === "function" ? anchor() : anchor;
  const target = isRecord(given) && "current" in given ? given.current : given;
  if (!target) return null;
  if (!isTarget(target)) throw new TypeError(`A popup's anchor must be ${anAnchor.expected}.`);
  const { y, x, height = 1, width = 1 } = "bounds" in target ? target.bounds() : target;
  return { y, x, height, width };
}

/** An anchor and a popup along one axis of the screen. */
interface Axis {
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly room: number;
}

/** On the wanted side if it fits there, or else on the side that has more room. */
function beside({ start, end, size, room }: Axis, wantsAfter: boolean): number {
  const [wanted, other] = wantsAfter ? [room - end, start] : [start, room - end];
  const flips = size > wanted && other > wanted;
  return wantsAfter !== flips ? end : start - size;
}

function along({ start, end, size }: Axis, alignment: Alignment): number {
  return { start, center: (start + end - size) >> 1, end: end - size }[alignment];
}

/** The corner of a popup of `size`. It covers its anchor rather than leave the screen. */
export function place(
  anchor: Bounds,
  size: Room,
  screen: WindowSize,
  placement: Placement,
): { y: number; x: number } {
  const [side, alignment = "start"] = placement.split("-") as [Side, Alignment?];
  const on = (start: number, length: number, size: number, room: number, sides: Side[]): number => {
    const axis = { start, end: start + length, size, room };
    const wish = sides.includes(side) ? beside(axis, side === sides[1]) : along(axis, alignment);
    return clamp(wish, 0, room - size);
  };
  return {
    y: on(anchor.y, anchor.height, size.height, screen.rows, ["top", "bottom"]),
    x: on(anchor.x, anchor.width, size.width, screen.columns, ["left", "right"]),
  };
}

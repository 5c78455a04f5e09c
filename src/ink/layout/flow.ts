import {
  alignmentOf,
  box,
  isReversed,
  isRow,
  type LayoutNode,
} from "../../reconciler/extension.js";
import { ACROSS, type Axis, DOWN, hasAutoMargin, ownSize } from "./axis.js";
import type { Item } from "./item.js";
import type { Offer, Size } from "./offer.js";
import { solve } from "./solve.js";
import { type InkStyle, isPresent, styleOf } from "./style.js";

/** The room inside a node's frame. Its limits count, even where nothing else limits the room. */
function innerSpace(axis: Axis, style: InkStyle, { size, whole }: Offer): number {
  if (size === Infinity) return size;
  const frame = axis.frame(style);
  const min = box.resolve(axis.min(style), whole) ?? frame;
  return box.clamp(size, min, box.resolve(axis.max(style), whole) ?? Infinity) - frame;
}

/** A flex container and the offer that it is being worked out for, along its own two axes. */
export class Flow {
  readonly style: InkStyle;
  readonly children: readonly LayoutNode[];
  readonly main: Axis;
  readonly cross: Axis;
  readonly wraps: boolean;
  readonly isReversed: boolean;
  mainOffer: Offer;
  readonly crossOffer: Offer;
  /** The room inside the frame, which is also what the items' percentages refer to. */
  readonly mainSpace: number;
  readonly crossSpace: number;
  /** The length that lines are flexed to. Where the content decides, that is its own. */
  lineSpace: number;

  constructor(
    readonly node: LayoutNode,
    across: Offer,
    down: Offer,
    readonly isFinal: boolean,
  ) {
    const style = styleOf(node);
    const inRow = isRow(style);
    this.style = style;
    this.children = node.layoutChildren.filter(isPresent);
    this.main = inRow ? ACROSS : DOWN;
    this.cross = inRow ? DOWN : ACROSS;
    this.mainOffer = inRow ? across : down;
    this.crossOffer = inRow ? down : across;
    this.wraps = style.flexWrap !== "nowrap";
    this.isReversed = isReversed(style);
    this.mainSpace = innerSpace(this.main, style, this.mainOffer);
    this.lineSpace = this.mainSpace;
    this.crossSpace = innerSpace(this.cross, style, this.crossOffer);
  }

  /** Whether an item takes the whole thickness of its line. */
  stretches(item: InkStyle): boolean {
    return (
      alignmentOf(item, this.style) === "stretch" &&
      ownSize(this.cross, item, this.crossSpace) === undefined &&
      !hasAutoMargin(this.cross, item)
    );
  }

  /** How far relative offsets move an item along `axis`. */
  shift(axis: Axis, { style }: Item, whole: number): number {
    return style.isStatic
      ? 0
      : box.shift(axis.offset(style, false), axis.offset(style, true), whole);
  }

  ask(child: LayoutNode, main: Offer, cross: Offer, isFinal: boolean): Size {
    return this.main.isAcross
      ? solve(child, main, cross, isFinal)
      : solve(child, cross, main, isFinal);
  }
}

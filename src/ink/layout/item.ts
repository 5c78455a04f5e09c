import {
  breakIntoLines,
  type LayoutNode,
  lineLength,
  mainGapOf,
} from "../../reconciler/extension.js";
import type { Size } from "./offer.js";
import type { InkStyle } from "./style.js";

/** A child in flow, while its container is being worked out. */
export interface Item {
  readonly node: LayoutNode;
  readonly style: InkStyle;
  readonly grow: number;
  readonly shrink: number;
  /** Its size along the main axis before flexing, and the same within its limits. */
  readonly basis: number;
  readonly mainSize: number;
  readonly margins: number;
  /** What flexing gives it, and the size that it then takes. */
  share: number;
  size: Size;
  /** From the start of each axis, which is the far edge when the axis is reversed. */
  mainOffset: number;
  crossOffset: number;
}

/** The items that sit side by side along the main axis. */
export interface ItemLine {
  readonly items: readonly Item[];
  /** What they take before flexing, with margins and gaps. */
  length: number;
  thickness: number;
}

export function linesOf(items: readonly Item[], container: InkStyle, space: number): ItemLine[] {
  return breakIntoLines(items, container, space).map((line) => ({
    items: line,
    length: lineLength(line, mainGapOf(container)),
    thickness: 0,
  }));
}

import type { LayoutNode, LayoutStyle } from "../../reconciler/extension.js";

/** Our style, and what only Ink's boxes have. */
export interface InkStyle extends LayoutStyle {
  /** `position="static"`: it ignores offsets, and absolute children look past it. */
  readonly isStatic?: boolean;
  /** `alignItems="baseline"`, and the same for `alignSelf`. Those two are then `"flex-start"`. */
  readonly alignsBaselines?: boolean;
  readonly isOnBaseline?: boolean;
  /** How far the children are moved left and up. */
  readonly offsetX?: number;
  readonly offsetY?: number;
}

export const styleOf = (node: LayoutNode): InkStyle => node.style;

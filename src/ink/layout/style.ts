import { DEFAULT_STYLE, type LayoutNode, type LayoutStyle } from "../../reconciler/extension.js";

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

/** For a `<Text>` with no children, which in Ink is no node at all. A hidden box still counts. */
export const ABSENT_STYLE: InkStyle = { ...DEFAULT_STYLE, display: "none" };

export const isPresent = (node: LayoutNode): boolean => node.style !== ABSENT_STYLE;

export function hasChildren({ firstLayoutChild }: LayoutNode): boolean {
  let child = firstLayoutChild;
  while (child !== null && !isPresent(child)) child = child.nextLayoutSibling;
  return child !== null;
}

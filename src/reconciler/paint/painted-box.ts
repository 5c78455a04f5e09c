import type { LayoutStyle } from "../layout/style.js";
import type { Look } from "../props/look.js";
import type { AnyProps } from "../props/types.js";

/** What painting reads of an element that has been laid out. */
export interface PaintedBox {
  readonly height: number;
  readonly width: number;
  readonly style: LayoutStyle;
  readonly look: Look;
  readonly props: AnyProps;
}

import type { PEN } from "../../curses/host.js";
import type { LayoutStyle } from "../layout/style.js";
import type { AnyProps } from "../props/types.js";

/** What painting reads of an element that has been laid out. */
export interface PaintedBox {
  readonly height: number;
  readonly width: number;
  readonly style: LayoutStyle;
  readonly pen: PEN;
  readonly props: AnyProps;
}

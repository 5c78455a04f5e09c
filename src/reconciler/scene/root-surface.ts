import { rectAt } from "../layout/rect.js";
import { OwnSurface } from "./own-surface.js";

/** The window of a root. It has only the rows on the stage, however tall the root's body is. */
export class RootSurface extends OwnSurface {
  /** Puts so many `rows` of the body on the stage, from row `top` on. */
  showRows(top: number, rows: number): void {
    this.view = rectAt(0, 0, rows, this.node.body.width);
    if (top === this.scrollY) return;
    this.scrollY = top;
    this.y = this.cellY = -top;
    this.damageAll();
  }

  protected override get wantedRows(): number {
    return this.view.bottom;
  }
}

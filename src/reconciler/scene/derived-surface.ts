import { derwin, mvderwin, type WINDOW, wresize, wsyncup } from "../../curses/host.js";
import { isEmpty, isSameRect, type Rect, shift } from "../layout/rect.js";
import type { WindowNode } from "../nodes/window-node.js";
import type { Painter } from "../paint/painter.js";
import type { OwnSurface } from "./own-surface.js";
import { Surface } from "./surface.js";

/** A `<Window derived>`. Its cells are those of its owner, which paints it over its own children. */
export class DerivedSurface extends Surface {
  constructor(
    node: WindowNode,
    private readonly parent: Surface,
    readonly owner: OwnSurface,
  ) {
    super(node, derwin(parent.win, 1, 1, 0, 0) as WINDOW);
  }

  damage(top: number, bottom: number): void {
    const { area, cellY } = this;
    if (isEmpty(area)) return;
    // One row more each way, for a line inside that joins one outside.
    this.owner.damage(
      Math.max(cellY + top, area.top - 1),
      Math.min(cellY + bottom, area.bottom + 1),
    );
  }

  /** An owner with derived windows is always painted whole. */
  hold(): void {}

  /** Moves its body's corner to (y, x) of the owner. A subwindow has to fit, so it gets `area`. */
  moveTo(y: number, x: number, area: Rect): void {
    const { win, parent, area: old } = this;
    const hasMoved = y !== this.cellY || x !== this.cellX || !isSameRect(area, old);
    const keepsShape = isSameRect(shift(area, -y, -x), shift(old, -this.cellY, -this.cellX));
    if (!keepsShape && this.node.props.draw) this.needsDraw = true;
    if (hasMoved) this.damageAll();
    this.cellY = y;
    this.cellX = x;
    this.area = area;
    if (isEmpty(area)) return;
    const height = area.bottom - area.top;
    const width = area.right - area.left;
    const top = area.top - parent.area.top;
    const left = area.left - parent.area.left;
    if (
      hasMoved ||
      win.parentY !== top ||
      win.parentX !== left ||
      win.height !== height ||
      win.width !== width
    ) {
      wresize(win, 1, 1);
      mvderwin(win, top, left);
      wresize(win, height, width);
      this.damageAll();
    }
  }

  /** Call before the owner's cells change: a canvas has no other record of what was drawn on it. */
  keepCanvas(): void {
    if (this.isCanvas && !this.needsDraw && !isEmpty(this.area)) this.keepUnderlay();
  }

  drawIfDue(): void {
    if (!this.needsDraw || isEmpty(this.area)) return;
    this.draw();
    if (this.node.props.draw) this.keepUnderlay();
    this.damageAll();
  }

  paintOver(painter: Painter): void {
    const { area } = this;
    if (area.top > painter.brush.bottom || area.bottom < painter.brush.top || isEmpty(area)) return;
    painter.erase(area, this.paintPen);
    this.paintContent(painter);
  }

  /** Passes on to the owner what the program has touched. */
  syncUp(): void {
    wsyncup(this.win);
    this.win.untouchAll();
  }

  override dispose(): void {
    this.damageAll();
    super.dispose();
  }
}

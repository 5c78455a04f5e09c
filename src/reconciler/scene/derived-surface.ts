import {
  derwin,
  getmaxx,
  getmaxy,
  getparx,
  getpary,
  mvderwin,
  untouchwin,
  type WINDOW,
  wisolate,
  wresize,
  wsyncup,
} from "../../curses/host.js";
import { isEmpty, isSameRect, type Rect, shift } from "../layout/rect.js";
import type { WindowNode } from "../nodes/window-node.js";
import { Painter } from "../paint/painter.js";
import type { OwnSurface } from "./own-surface.js";
import { Surface } from "./surface.js";

/** A `<Window derived>`. Its cells are those of its owner, which paints it over its own children. */
export class DerivedSurface extends Surface {
  /** Among the windows that share its cells, higher ones are painted later. */
  level = 0;

  constructor(
    node: WindowNode,
    private readonly parent: Surface,
    readonly owner: OwnSurface,
  ) {
    super(node, derwin(parent.win, 1, 1, 0, 0) as WINDOW);
  }

  damage(top: number, bottom: number): void {
    const { area, cellY, owner } = this;
    if (isEmpty(area)) return;
    // One row more each way, for a line inside that joins one outside.
    owner.damage(
      Math.max(cellY + top, area.top - 1) - owner.cellY,
      Math.min(cellY + bottom, area.bottom + 1) - owner.cellY,
    );
  }

  /** It is a canvas only while its owner can keep all its rows. */
  override get isCanvas(): boolean {
    return super.isCanvas && this.owner.canKeep(this.area.bottom - this.area.top);
  }

  hold(): void {
    if (this.isHandedOut) return;
    this.isHandedOut = true;
    if (!this.isCanvas) return;
    this.owner.keepCanvases();
    this.owner.paint();
  }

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
    const isInPlace = getpary(win) === top && getparx(win) === left;
    if (hasMoved || !isInPlace || getmaxy(win) !== height || getmaxx(win) !== width) {
      wresize(win, 1, 1);
      mvderwin(win, top, left);
      wresize(win, height, width);
      this.damageAll();
    }
  }

  /** Call before the owner's cells change: a canvas has no other record of what was drawn on it. */
  keepCanvas(): void {
    if (this.isCanvas && this.wasCanvas && !this.needsDraw && !isEmpty(this.area))
      this.keepUnderlay();
  }

  drawIfDue(): void {
    this.reviewCanvas();
    if (!this.needsDraw || isEmpty(this.area)) return;
    this.draw();
    if (this.node.props.draw) this.keepUnderlay();
    this.damageAll();
  }

  /** Paints its part of the rows that its owner has just painted. */
  paintOver(ownerPainter: Painter): void {
    const { area, win } = this;
    const { top, bottom } = ownerPainter;
    if (area.top > bottom || area.bottom < top || isEmpty(area)) return;
    const painter = new Painter(win, top - area.top, bottom - area.top);
    wisolate(win, () => this.paintBody(painter));
    ownerPainter.joinLines(painter, area.top, area.left);
  }

  /** Passes on to the owner what the program has touched. */
  syncUp(): void {
    wsyncup(this.win);
    untouchwin(this.win);
  }

  override dispose(): void {
    this.damageAll();
    super.dispose();
  }
}

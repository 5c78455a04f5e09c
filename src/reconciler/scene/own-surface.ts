import { Brush, MAX_COLUMNS, MAX_LINES, MAX_WINDOW_LINES, wresize } from "../../curses/host.js";
import { isEmpty, rectAt } from "../layout/rect.js";
import { Painter } from "../paint/painter.js";
import { blankPen } from "../props/look.js";
import type { DerivedSurface } from "./derived-surface.js";
import { StaleRows } from "./stale-rows.js";
import { Surface } from "./surface.js";

/** A window with more cells than this only keeps rows that have lately been in view: 64 MB of them. */
const MAX_PAINTED_CELLS = 4_000_000;

/** A surface with cells of its own. Rows out of view wait to be painted, if nobody can tell. */
export class OwnSurface extends Surface {
  /** The windows that share its cells, from the bottom up. */
  derived: DerivedSurface[] = [];
  private readonly stale = new StaleRows();
  private isHeld = false;
  private paintedCells = 0;

  damage(top: number, bottom: number): void {
    this.stale.add(top, bottom);
  }

  hold(): void {
    if (this.isHeld) return;
    this.isHeld = true;
    this.paint();
  }

  /** Gives the window the size of its body. With no room at all, it stays as it was. */
  fitBody(): void {
    const { win, area } = this;
    const height = Math.min(this.node.body.height, win.isPad ? MAX_LINES : MAX_WINDOW_LINES);
    const width = Math.min(this.node.body.width, MAX_COLUMNS);
    if (height === 0 || width === 0) return;
    const isSame = height === area.bottom && width === area.right;
    if (isSame && height === win.height && width === win.width) return;
    wresize(win, height, width);
    this.area = rectAt(0, 0, height, width);
    this.stale.resize(height);
    const keepsCells = this.isCanvas || (width === area.right && !this.node.props.draw);
    if (!keepsCells) this.redraw();
  }

  paint(): void {
    const { stale, win, view, derived, node } = this;
    if (isEmpty(this.area) || win.isDeleted) return;
    if (this.needsDraw) this.draw();
    else if (this.drewAlone && node.body.firstLayoutChild !== null) this.redrawUnderChildren();
    for (const surface of derived) surface.drawIfDue();
    const isSmall = win.height * win.width <= MAX_PAINTED_CELLS;
    if (stale.isEmpty) return;
    if (this.isCanvas || this.drewAlone) {
      stale.take(0, win.height, () => {});
    } else if (derived.length > 0 || (isSmall && (this.isHeld || this.hasUnderlay))) {
      stale.take(0, win.height, this.paintRows);
    } else if (!isEmpty(view)) {
      if (!isSmall && this.paintedCells > MAX_PAINTED_CELLS) this.dropRows();
      stale.take(view.top - this.y, view.bottom - this.y, this.paintRows);
    }
  }

  protected override draw(): void {
    super.draw();
    if (this.node.props.draw && this.node.body.firstLayoutChild !== null) this.keepUnderlay();
  }

  /** Whether the cells are just what `draw` left, with no copy kept for children to go over. */
  private get drewAlone(): boolean {
    return !!this.node.props.draw && !this.hasUnderlay;
  }

  private redrawUnderChildren(): void {
    this.redraw();
    this.draw();
  }

  private dropRows(): void {
    this.win.grid.rows.fill(undefined);
    this.stale.add(0, this.win.height);
    this.paintedCells = 0;
  }

  private readonly paintRows = (top: number, bottom: number): void => {
    const { win } = this;
    const end = Math.min(bottom, win.height);
    this.paintedCells += (end - top) * win.width;
    const painter = new Painter(new Brush(win, top, end, blankPen(this.paintPen)));
    this.paintContent(painter);
    for (const surface of this.derived) surface.paintOver(painter);
  };
}

import {
  getmaxx,
  getmaxy,
  is_linetouched,
  is_pad,
  isLive,
  limits,
  pnoutrefresh,
  werase,
  wisolate,
  wnoutrefresh,
  wresize,
  wsetview,
} from "../../curses/host.js";
import { isEmpty, isSameRect, NOWHERE, type Rect, rectAt, shift } from "../layout/rect.js";
import { Painter } from "../paint/painter.js";
import type { DerivedSurface } from "./derived-surface.js";
import { Slider } from "./slider.js";
import { StaleRows } from "./stale-rows.js";
import { Surface } from "./surface.js";

/** A window with more cells than this only keeps rows that have lately been in view: 64 MB of them. */
const MAX_PAINTED_CELLS = 4_000_000;

/** A surface with cells of its own. Rows out of view wait to be painted, if nobody can tell. */
export class OwnSurface extends Surface {
  /** The windows that share its cells, from the bottom up. */
  derived: DerivedSurface[] = [];
  private readonly stale = new StaleRows();
  private readonly slider = new Slider(this.win, this.stale);
  private isHeld = false;
  private paintedCells = 0;
  /** For a pad, the place that `pnoutrefresh` was last given. */
  private refreshed = { y: 0, x: 0, view: NOWHERE };

  damage(top: number, bottom: number): void {
    this.stale.add(this.cellY + top, this.cellY + bottom);
  }

  /** What `draw` and derived windows put in the cells may cross any edge. */
  override damageCells(cells: Rect): void {
    if (this.hasUnderlay || this.derived.length > 0) super.damageCells(cells);
    else this.stale.addCells(shift(cells, this.cellY, this.cellX));
  }

  override slide(cells: Rect, lines: number, isAllText: boolean): void {
    const { slider, view } = this;
    const y = this.y - this.cellY;
    // A line may have joined what moves, or have been joined to what stays.
    const mayJoin = slider.hasJoinedLines && !isAllText;
    if (mayJoin || this.node.props.draw || this.derived.length > 0)
      super.slide(cells, lines, isAllText);
    else slider.slide(shift(cells, this.cellY, this.cellX), lines, view.top - y, view.bottom - y);
  }

  hold(): void {
    if (this.isHeld) return;
    this.isHeld = this.isHandedOut = true;
    this.slider.noticeProgram();
    this.paint();
  }

  /** Whether so many of its rows are few enough to be kept painted while out of view. */
  canKeep(rows: number): boolean {
    return rows * getmaxx(this.win) <= MAX_PAINTED_CELLS;
  }

  /** Gives the window the size of its body. With no room at all, it stays as it was. */
  fitBody(): void {
    const { win, area, node } = this;
    const maxLines = is_pad(win) ? limits.MAX_LINES : limits.MAX_WINDOW_LINES;
    const height = Math.min(this.wantedRows, maxLines);
    const width = Math.min(node.body.width, limits.MAX_COLUMNS);
    if (height === 0 || width === 0) return;
    const isSame = height === area.bottom && width === area.right;
    if (isSame && height === getmaxy(win) && width === getmaxx(win)) return;
    wresize(win, height, width);
    this.area = rectAt(0, 0, height, width);
    this.stale.resize(height);
    const keepsCells = this.isCanvas || (width === area.right && !node.props.draw);
    if (!keepsCells) this.redraw();
  }

  override place(top: number, left: number): void {
    const { view } = this;
    super.place(top, left);
    wsetview(
      this.win,
      top + view.top,
      left + view.left,
      view.bottom - view.top,
      view.right - view.left,
    );
    for (const surface of this.derived) surface.place(top, left);
  }

  /** Call before anything is moved or painted. */
  keepCanvases(): void {
    this.slider.noticeProgram();
    for (const surface of this.derived) surface.keepCanvas();
  }

  paint(): void {
    const { stale, win, derived, node } = this;
    if (isEmpty(this.area) || !isLive(win)) return;
    this.reviewCanvas();
    if (this.needsDraw) this.draw();
    else if (this.drewAlone && node.body.firstLayoutChild !== null) this.redrawUnderChildren();
    for (const surface of derived) surface.drawIfDue();
    if (stale.isEmpty) return;
    const height = getmaxy(win);
    const isWatched = this.isHeld || this.hasUnderlay || derived.length > 0;
    if (this.isCanvas || this.drewAlone) stale.take(0, height, () => {});
    else if (isWatched && this.canKeep(height)) stale.take(0, height, this.paintRows);
    else this.paintWhatShows();
    this.slider.notePainted();
  }

  /** Takes the window to the stage, if it has changed. The stage's corner is at (top, left). */
  refresh(top: number, left: number): void {
    const { win, y, x, scrollY, scrollX, view, refreshed } = this;
    for (const surface of this.derived) surface.syncUp();
    if (!is_pad(win)) {
      if (this.isTouchedInView) wnoutrefresh(win);
      return;
    }
    const hasMoved = y !== refreshed.y || x !== refreshed.x || !isSameRect(view, refreshed.view);
    if (!hasMoved && !this.isTouchedInView) return;
    this.refreshed = { y, x, view };
    const cornerY = top + y + scrollY;
    const cornerX = left + x + scrollX;
    pnoutrefresh(
      win,
      scrollY,
      scrollX,
      cornerY,
      cornerX,
      top + view.bottom - 1,
      left + view.right - 1,
    );
  }

  protected get wantedRows(): number {
    return this.node.body.height;
  }

  protected override draw(): void {
    super.draw();
    if (this.node.props.draw && this.node.body.firstLayoutChild !== null) this.keepUnderlay();
  }

  /** `is_wintouched` would read every row of a long pad. */
  private get isTouchedInView(): boolean {
    const { win, view } = this;
    const y = this.y - this.cellY;
    for (let row = view.top; row < view.bottom; row++)
      if (is_linetouched(win, row - y)) return true;
    return false;
  }

  /** Whether the cells are just what `draw` left, with no copy kept for children to go over. */
  private get drewAlone(): boolean {
    return !!this.node.props.draw && !this.hasUnderlay;
  }

  private redrawUnderChildren(): void {
    this.redraw();
    this.draw();
  }

  /** Paints the rows in view, and those of derived canvases, where the program may draw at any time. */
  private paintWhatShows(): void {
    const { stale, view, win } = this;
    const y = this.y - this.cellY;
    if (this.paintedCells > MAX_PAINTED_CELLS && !this.canKeep(getmaxy(win))) this.dropRows();
    if (!isEmpty(view)) stale.take(view.top - y, view.bottom - y, this.paintRows);
    for (const { isCanvas, area } of this.derived) {
      if (isCanvas) stale.take(area.top, area.bottom, this.paintRows);
    }
  }

  /** The rows of an erased window take no memory. */
  private dropRows(): void {
    wisolate(this.win, () => werase(this.win));
    this.damageAll();
    this.paintedCells = 0;
  }

  private readonly paintRows = (top: number, bottom: number): void => {
    const { win, stale } = this;
    const painter = new Painter(win, top, bottom, stale.left, stale.right);
    this.paintedCells += (bottom - top) * getmaxx(win);
    wisolate(win, () => {
      this.paintBody(painter);
      painter.joinLines(painter, 0, 0);
      this.slider.hasJoinedLines ||= painter.lineEnds.length > 0;
      for (const surface of this.derived) surface.paintOver(painter);
    });
  };
}

import {
  intersect,
  isEmpty,
  isSameRect,
  NOWHERE,
  type Rect,
  rectAt,
  shift,
} from "../cells/rect.js";
import { UNCHANGED } from "../cells/sheet.js";
import { copyChanges } from "./copy-span.js";
import { type Footprint, touchAbove, touchArea } from "./overlap.js";
import type { CursesWindow } from "./window.js";

const EVERYWHERE: Rect = { top: 0, left: 0, bottom: 2 ** 30, right: 2 ** 30 };

/** A window's place in a stack. Its coordinates are those of the stack's target. */
export class Layer implements Footprint {
  y = 0;
  x = 0;
  area = NOWHERE;
  level = -1;
  private view = EVERYWHERE;
  /** For a pad, the rectangle that `pnoutrefresh` last named. */
  private viewport: Rect;
  /** Whether the target has been given any of `area`. */
  private isShown = false;
  /** How far the window has slid up behind its view since it was last copied. */
  private slid = 0;

  constructor(
    readonly stack: WindowStack,
    readonly win: CursesWindow,
  ) {
    this.viewport = win.isPad ? NOWHERE : EVERYWHERE;
  }

  /** Puts the window's first cell at (y, x) of the screen. A pad shows only in `viewport`. */
  moveTo(y: number, x: number, viewport?: Rect): void {
    const { top, left } = this.stack;
    const lines = this.y - (y - top);
    const isSideways = this.x !== x - left;
    const before = this.area;
    this.y = y - top;
    this.x = x - left;
    if (viewport !== undefined) this.viewport = this.stack.fromScreen(viewport);
    this.review();
    if (this.area !== before || (lines === 0 && !isSideways)) return;
    // The window slid behind its view, as a pad does when it scrolls.
    this.touch();
    if (!isSideways) this.slid += lines;
  }

  setView(view: Rect): void {
    this.view = this.stack.fromScreen(view);
    this.review();
  }

  /** Call when the window has a new size or place. Uncovers what it no longer hides. */
  review(): void {
    const whole = rectAt(this.y, this.x, this.win.height, this.win.width);
    const area = intersect(intersect(whole, this.view), this.viewport);
    if (isSameRect(area, this.area)) return;
    const before = this.area;
    this.area = area;
    this.uncover(before);
    this.touch();
  }

  /** Touches all of the window that shows. */
  touch(): void {
    touchArea([this], this.area);
  }

  /** Copies what has changed, and touches what that paints over in the windows above. */
  copy(): void {
    const { win, y, x, area } = this;
    const { target, layers } = this.stack;
    if (isEmpty(area)) return;
    touchAbove(layers, this.level);
    this.followScroll();
    const right = Math.min(area.right, target.width);
    for (let row = area.top; row < Math.min(area.bottom, target.height); row++) {
      if (win.firstChanged[row - y] === UNCHANGED) continue;
      if (this.replacesRow(row) && target.grid.isCopy(target.gridY + row, win.grid, row - y)) {
        target.touch(row, 0, target.width - 1);
      } else {
        copyChanges(win, row - y, area.left - x, right - x, target, row, x);
      }
      win.untouch(row - y);
    }
    this.isShown = true;
  }

  /** Call once the window is out of the stack, or deleted. */
  leave(): void {
    const before = this.area;
    this.area = NOWHERE;
    this.win.layer = null;
    this.uncover(before);
  }

  /** Whether a copy takes all of one of the window's rows to all of row `y` of the target's cells. */
  private replacesRow(y: number): boolean {
    const { win, area } = this;
    const { width, grid } = this.stack.target;
    const fills = area.left === 0 && area.right === width && grid.width === width;
    const isTouched =
      win.firstChanged[y - this.y] === 0 && win.lastChanged[y - this.y] === width - 1;
    return fills && win.width === width && isTouched;
  }

  /** Tells the updater what has scrolled, and moves the target's rows ahead of the copy. */
  private followScroll(): void {
    const { win, slid, stack } = this;
    const { scrolled } = win;
    const lines = slid + (scrolled?.lines ?? 0);
    this.slid = 0;
    win.scrolled = null;
    if (lines === 0 || !this.isShown) return;
    const { beginY, beginX, grid, gridY, height, screen, width } = stack.target;
    const shown = intersect(this.area, rectAt(0, 0, height, width));
    const isInside = scrolled !== null && slid === 0;
    const area = isInside ? intersect(shift(scrolled.area, this.y, this.x), shown) : shown;
    if (Math.abs(lines) >= area.bottom - area.top) return;
    const { top, left, bottom, right } = shift(area, beginY, beginX);
    screen.updater.hintScroll(top, left, bottom, right, lines);
    for (let y = area.top; y < area.bottom; y++) if (!this.replacesRow(y)) return;
    grid.rotateRows(gridY + area.top, gridY + area.bottom, lines);
  }

  /** A column more on each side, where the edge may have cut a wide glyph beneath. */
  private uncover({ top, left, bottom, right }: Rect): void {
    if (!this.isShown) return;
    this.isShown = false;
    touchArea(this.stack.layers, { top, left: left - 1, bottom, right: right + 1 });
  }
}

/** Takes over the refresh of a stacked window or of a subwindow of one, if it returns true. */
export type RefreshInterceptor = (win: CursesWindow) => boolean;

/** Windows that keep their order on one target. Make one with `newstack`. It is opaque. */
export class WindowStack {
  /** From the bottom up. A layer that has left stays here, covering nothing, until the next `order`. */
  layers: readonly Layer[] = [];

  constructor(
    readonly target: CursesWindow,
    readonly intercept: RefreshInterceptor | null,
  ) {}

  /** Where the target's first cell is, as a window's origin counts. */
  get top(): number {
    const { target } = this;
    return target === target.screen.newscr ? -target.screen.stdscr.offsetY : target.beginY;
  }

  get left(): number {
    return this.target.beginX;
  }

  fromScreen({ top, left, bottom, right }: Rect): Rect {
    const rect = rectAt(top - this.top, left - this.left, bottom - top, right - left);
    return intersect(rect, EVERYWHERE);
  }

  /** Makes `windows` the stack, from the bottom up. */
  order(windows: readonly CursesWindow[]): void {
    const before = this.layers;
    let highestKept = -1;
    this.layers = windows.map((win, level) => {
      const layer = win.layer ?? this.admit(win);
      // Copying one window of a pair that has changed places puts both right.
      if (layer.level > highestKept) highestKept = layer.level;
      else layer.touch();
      layer.level = level;
      return layer;
    });
    for (const layer of before) {
      if (this.layers[layer.level] !== layer && layer.win.layer === layer) layer.leave();
    }
  }

  private admit(win: CursesWindow): Layer {
    const layer = new Layer(this, win);
    win.layer = layer;
    layer.moveTo(win.beginY, win.beginX);
    return layer;
  }
}

/** The layer of `win`, or of the window whose cells it shares. */
export function layerAround(win: CursesWindow): Layer | null {
  let owner = win;
  while (owner.parent !== null) owner = owner.parent;
  return owner.layer;
}

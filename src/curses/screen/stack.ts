import { intersect, isEmpty, isSameRect, NOWHERE, type Rect, rectAt } from "../cells/rect.js";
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
    if (!isSideways && this.isShown) this.stack.hintScroll(this.area, lines);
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
    const right = Math.min(area.right, target.width);
    for (let row = area.top; row < Math.min(area.bottom, target.height); row++) {
      copyChanges(win, row - y, area.left - x, right - x, target, row, x);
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

  /** Tells the updater that the content of `area` has moved up by `lines`. */
  hintScroll({ top, left, bottom, right }: Rect, lines: number): void {
    const { beginY, beginX, screen } = this.target;
    screen.updater.hintScroll(beginY + top, beginX + left, beginY + bottom, beginX + right, lines);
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

import type { Rect } from "../cells/rect.js";
import { UNCHANGED } from "../cells/sheet.js";
import { copyRun } from "./brush.js";
import type { CursesWindow } from "./window.js";

const isSameRect = (a: Rect, b: Rect): boolean =>
  a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

/** Where a window or pad shows. */
export interface Layer {
  readonly win: CursesWindow;
  /** Where its first cell would be, which may lie outside the target. */
  readonly y: number;
  readonly x: number;
  /** The cells of the target that it covers. Never empty. */
  readonly view: Rect;
}

/**
 * `wnoutrefresh` and `pnoutrefresh` for a pile of overlapping windows: it takes their touched rows
 * to a target, bottom to top, so that none paints over one above and none leaves a hole behind.
 */
export class WindowStack {
  private layers: readonly Layer[] = [];
  /** For each row of the target, the columns that may have changed; none if `staleTo` is 0. */
  private staleFrom = new Int32Array(0);
  private staleTo = new Int32Array(0);

  /** The target is `newscr`, or a window of the program. */
  constructor(private readonly target: CursesWindow) {}

  /** Replaces the pile, given from the bottom up. Its lowest window covers the whole target. */
  arrange(layers: readonly Layer[]): void {
    const { height, width } = this.target;
    if (this.staleTo.length !== height) {
      this.staleFrom = new Int32Array(height);
      this.staleTo = new Int32Array(height).fill(width);
    }
    const before = new Map(this.layers.map((layer, depth) => [layer.win, { layer, depth }]));
    let highestKept = -1;
    for (const layer of layers) {
      const old = before.get(layer.win);
      const isKept =
        old !== undefined && old.depth > highestKept && this.staysPut(old.layer, layer);
      if (isKept) {
        highestKept = old.depth;
        before.delete(layer.win);
      } else {
        this.expose(layer.view);
      }
    }
    for (const { layer } of before.values()) this.expose(layer.view);
    this.layers = layers;
  }

  /** Brings the target up to date and touches the rows that this changed. */
  compose(): void {
    const { staleFrom, staleTo, target } = this;
    for (const { win, y, view } of this.layers) {
      for (let row = view.top; row < view.bottom; row++) {
        if (row - y >= win.height || win.firstChanged[row - y] === UNCHANGED) continue;
        win.untouch(row - y);
        this.markStale(row, view);
      }
    }
    for (const { win, y, x, view } of this.layers) {
      // The program holds these windows too, and may have resized or deleted one.
      if (win.isDeleted) continue;
      const bottom = Math.min(view.bottom, y + win.height, target.height);
      const count = Math.min(view.right, x + win.width, target.width) - view.left;
      for (let row = view.top; row < bottom; row++) {
        if (staleTo[row] === 0) continue;
        copyRun(win, row - y, view.left - x, target, row, view.left, count);
        target.touch(row, staleFrom[row], Math.min(staleTo[row], target.width) - 1);
      }
    }
    staleTo.fill(0);
  }

  private expose(view: Rect): void {
    for (let row = view.top; row < view.bottom; row++) this.markStale(row, view);
  }

  /** A column more on each side, where the view's edge may cut a wide glyph or make one whole. */
  private markStale(row: number, { left, right }: Rect): void {
    const { staleFrom, staleTo } = this;
    const from = Math.max(Math.min(left, this.target.width) - 1, 0);
    staleFrom[row] = staleTo[row] === 0 ? from : Math.min(staleFrom[row], from);
    staleTo[row] = Math.max(staleTo[row], right + 1);
  }

  /** Also tells the updater when a layer only slid up or down behind the same view. */
  private staysPut(old: Layer, layer: Layer): boolean {
    if (old.x !== layer.x || !isSameRect(old.view, layer.view)) return false;
    if (old.y === layer.y) return true;
    const { beginY, beginX, screen } = this.target;
    const { top, left, bottom, right } = layer.view;
    const lines = old.y - layer.y;
    screen.updater.hintScroll(beginY + top, beginX + left, beginY + bottom, beginX + right, lines);
    return false;
  }
}

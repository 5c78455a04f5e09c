import { copywin, delwin, duppad, getmaxx, getmaxy, type WINDOW } from "../../curses/host.js";
import { intersect, isEmpty, rectAt } from "../layout/rect.js";
import type { Painter } from "../paint/painter.js";

/** A copy of the cells that lie under a window's children: what `draw` drew, or the program's own. */
export class Underlay {
  private readonly cells: WINDOW | null;

  /** Copies `win`, whose corner is at (y, x) of its element's body. */
  constructor(
    win: WINDOW,
    private readonly y: number,
    private readonly x: number,
  ) {
    this.cells = duppad(win);
  }

  /** Puts the cells back on the painter's rows. The body's corner is at (bodyY, bodyX) there. */
  restore({ win, rows }: Painter, bodyY: number, bodyX: number): void {
    const { cells } = this;
    const y = bodyY + this.y;
    const x = bodyX + this.x;
    const area = intersect(rows, rectAt(y, x, getmaxy(cells), getmaxx(cells)));
    if (isEmpty(area)) return;
    const { top, left, bottom, right } = area;
    copywin(cells, win, top - y, left - x, top, left, bottom - 1, right - 1, false);
  }

  dispose(): void {
    delwin(this.cells);
  }
}

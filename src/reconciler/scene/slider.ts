import {
  getmaxx,
  getmaxy,
  takeEdited,
  type WINDOW,
  wisolate,
  wscrl_rect,
} from "../../curses/host.js";
import { intersect, type Rect } from "../layout/rect.js";
import type { StaleRows } from "./stale-rows.js";

/** Scrolls the rows of a window whose elements have only moved, which spares painting them again. */
export class Slider {
  /** Whether a line in the window has ever reached for a neighbour. */
  hasJoinedLines = false;
  /** The rows that are known to hold nothing that the program drew. */
  private ownTop = 0;
  private ownBottom = 0;

  constructor(
    private readonly win: WINDOW,
    private readonly stale: StaleRows,
  ) {}

  /** Call before React touches the window. */
  noticeProgram(): void {
    if (takeEdited(this.win)) this.ownTop = this.ownBottom = 0;
  }

  /** Call once React has done with it. */
  notePainted(): void {
    takeEdited(this.win);
  }

  /** Moves `cells` up by `lines`. What ends outside rows `from` to `to` is left to be painted. */
  slide(cells: Rect, lines: number, from: number, to: number): void {
    const { win, stale } = this;
    const { top, left, bottom, right } = intersect(cells, {
      top: Math.max(0, from + Math.min(lines, 0)),
      left: 0,
      bottom: Math.min(getmaxy(win), to + Math.max(lines, 0)),
      right: getmaxx(win),
    });
    if (Math.abs(lines) >= bottom - top || top < this.ownTop || bottom > this.ownBottom) {
      this.repaint(cells);
      return;
    }
    stale.add(cells.top, top);
    stale.add(bottom, cells.bottom);
    if (this.hasJoinedLines) {
      stale.add(top, top + 1);
      stale.add(bottom - 1, bottom);
    }
    stale.slide(top, bottom, lines);
    wisolate(win, () => wscrl_rect(win, top, left, bottom - top, right - left, lines));
  }

  private repaint({ top, bottom }: Rect): void {
    const adjoins = top <= this.ownBottom && bottom >= this.ownTop;
    this.ownTop = adjoins ? Math.min(top, this.ownTop) : top;
    this.ownBottom = adjoins ? Math.max(bottom, this.ownBottom) : bottom;
    this.stale.add(top, bottom);
  }
}

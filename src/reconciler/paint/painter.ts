import {
  type cchar_t,
  getmaxx,
  getmaxy,
  joinok,
  type PEN,
  type WINDOW,
  werase,
  whline_set,
  wjoin,
  wmove,
  wsetclip,
  wsetpen,
  wvline_set,
} from "../../curses/host.js";
import { intersect, isEmpty, type Rect } from "../layout/rect.js";

/** The cell just past one end of a line, and the side on which the line reaches it. */
interface LineEnd {
  readonly y: number;
  readonly x: number;
  readonly side: Parameters<typeof wjoin>[3];
  readonly symbol: cchar_t;
}

/** Draws on some rows of one window, and on no others. Coordinates are those of the window. */
export class Painter {
  /** The columns that it may draw on, from the window's top to its bottom. */
  readonly columns: Rect;
  /** Their cells on its rows. */
  readonly rows: Rect;
  /** Lines are joined last, because what they run into may be drawn after them. */
  readonly lineEnds: LineEnd[] = [];
  /** Whether anything that it drew may reach past a side of its box, or of its container. */
  hasSpilled = false;

  constructor(
    readonly win: WINDOW,
    readonly top: number,
    readonly bottom: number,
    left = 0,
    right: number = getmaxx(win),
  ) {
    this.columns = { top: 0, left, bottom: getmaxy(win), right: Math.min(right, getmaxx(win)) };
    this.rows = intersect(this.columns, { top, left, bottom, right });
  }

  /** Sets the window's pen and clip for the next call. False if none of `clip` is on its rows. */
  prepare(pen: PEN, clip: Rect, joins = false): boolean {
    const { win } = this;
    const { top, left, bottom, right } = intersect(clip, this.rows);
    wsetclip(win, top, left, bottom - top, right - left);
    wsetpen(win, pen);
    joinok(win, joins);
    return top < bottom;
  }

  erase(area: Rect, pen: PEN): void {
    if (this.prepare(pen, area)) werase(this.win);
  }

  /** Draws a line along the first row of `area`. */
  horizontalLine(area: Rect, symbol: cchar_t, pen: PEN, joins: boolean): void {
    if (isEmpty(area)) return;
    const { top, left, right } = area;
    if (this.prepare(pen, area, joins)) {
      wmove(this.win, top, left);
      whline_set(this.win, symbol, right - left);
    }
    if (!joins) return;
    this.lineEnds.push(
      { y: top, x: left - 1, side: "right", symbol },
      { y: top, x: right, side: "left", symbol },
    );
  }

  /** Draws a line down the first column of `area`. */
  verticalLine(area: Rect, symbol: cchar_t, pen: PEN, joins: boolean): void {
    if (isEmpty(area)) return;
    const { top, left, bottom } = area;
    if (this.prepare(pen, area, joins)) {
      wmove(this.win, top, left);
      wvline_set(this.win, symbol, bottom - top);
    }
    if (!joins) return;
    this.lineEnds.push(
      { y: top - 1, x: left, side: "down", symbol },
      { y: bottom, x: left, side: "up", symbol },
    );
  }

  /** Joins the lines that `drawer` drew, in this window or in a subwindow at (y, x) of it. */
  joinLines(drawer: Painter, y: number, x: number): void {
    const { win, rows } = this;
    if (drawer.lineEnds.length === 0) return;
    wsetclip(win, rows.top, rows.left, rows.bottom - rows.top, rows.right - rows.left);
    for (const end of drawer.lineEnds) wjoin(win, y + end.y, x + end.x, end.side, end.symbol);
  }
}

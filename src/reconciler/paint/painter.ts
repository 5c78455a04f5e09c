import {
  A_ALTCHARSET,
  BLANK,
  type Brush,
  GLYPH,
  JOINABLE,
  type Pen,
  STYLE,
} from "../../curses/host.js";
import { intersect, isEmpty, type Rect } from "../layout/rect.js";
import { blankPen } from "../props/look.js";
import { DOWN, HORIZONTAL, junction, LEFT, RIGHT, UP, VERTICAL } from "./junctions.js";
import { glyphOf, type LineSymbol, symbolFor } from "./line-symbols.js";

/** A line that runs into cell (y, x) along `arms`. */
interface Meeting {
  readonly y: number;
  readonly x: number;
  readonly line: string;
  readonly arms: number;
}

/** Paints the nodes that reach into a brush's rows. Coordinates are those of the brush's window. */
export class Painter {
  private readonly meetings: Meeting[] = [];

  constructor(readonly brush: Brush) {}

  /** Joins the ends of the lines that have been drawn to whatever they run into. */
  joinLines(): void {
    for (const { y, x, line, arms } of this.meetings) this.join(y, x, line, arms);
    this.meetings.length = 0;
  }

  erase(area: Rect, pen: Pen): void {
    this.brush.fill(area, BLANK, blankPen(pen), area);
  }

  /** Fills `area` with one symbol. */
  stroke(area: Rect, symbol: LineSymbol, pen: Pen, clip: Rect): void {
    if (area.top >= this.brush.bottom || area.bottom <= this.brush.top) return;
    const glyph = this.brush.glyphs.codeOf(symbol.text) | (symbol.isJoinable ? JOINABLE : 0);
    const { style, foreground, background } = pen;
    this.brush.fill(
      area,
      glyph,
      { style: style | symbol.style, foreground, background, link: "" },
      clip,
    );
  }

  /** Draws a line that merges with those it crosses, and will join those at its ends. */
  joiningLine(whole: Rect, isHorizontal: boolean, symbol: LineSymbol, pen: Pen, clip: Rect): void {
    const area = intersect(whole, clip);
    if (isEmpty(area)) return;
    const { top, left, bottom, right } = area;
    const line = glyphOf(symbol.text, symbol.style);
    const crossed = this.linesUnder(area);
    this.stroke(area, symbol, pen, area);
    for (const { y, x, glyph } of crossed) {
      const before = isHorizontal ? (x > left ? LEFT : 0) : y > top ? UP : 0;
      const after = isHorizontal ? (x < right - 1 ? RIGHT : 0) : y < bottom - 1 ? DOWN : 0;
      const merged = junction(
        glyph,
        line,
        before | after || (isHorizontal ? HORIZONTAL : VERTICAL),
      );
      if (merged !== glyph) this.replace(y, x, merged);
    }
    if (isHorizontal) {
      this.meetings.push(
        { y: top, x: left - 1, line, arms: RIGHT },
        { y: top, x: right, line, arms: LEFT },
      );
    } else {
      this.meetings.push(
        { y: top - 1, x: left, line, arms: DOWN },
        { y: bottom, x: left, line, arms: UP },
      );
    }
  }

  private linesUnder(area: Rect): { y: number; x: number; glyph: string }[] {
    const found = [];
    for (
      let y = Math.max(area.top, this.brush.top);
      y < Math.min(area.bottom, this.brush.bottom);
      y++
    ) {
      for (let x = area.left; x < area.right; x++) {
        const glyph = this.lineAt(y, x);
        if (glyph !== null) found.push({ y, x, glyph });
      }
    }
    return found;
  }

  /** The character at (y, x), if a border or a line drew it: users' text never joins. */
  private lineAt(y: number, x: number): string | null {
    const glyph = this.brush.wordAt(y, x, GLYPH);
    if ((glyph & JOINABLE) === 0) return null;
    return glyphOf(this.brush.glyphs.textOf(glyph), this.brush.wordAt(y, x, STYLE));
  }

  private join(y: number, x: number, line: string, arms: number): void {
    const glyph = this.lineAt(y, x);
    if (glyph === null) return;
    const joined = junction(glyph, line, arms);
    if (joined !== glyph) this.replace(y, x, joined);
  }

  private replace(y: number, x: number, glyph: string): void {
    const symbol = symbolFor(glyph);
    const style = (this.brush.wordAt(y, x, STYLE) & ~A_ALTCHARSET) | symbol.style;
    this.brush.replace(y, x, symbol.text.charCodeAt(0) | JOINABLE, style);
  }
}

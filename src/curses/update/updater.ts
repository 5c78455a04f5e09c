import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../attributes.js";
import {
  BACKGROUND,
  CELL_WORDS,
  COLOR_BITS,
  COLOR_INDEXED,
  COLOR_KIND,
  COLOR_RGB,
  COLOR_VALUE,
  FOREGROUND,
  GLYPH_CODE,
  STYLE,
  STYLE_PAIR,
  WIDE_TAIL,
} from "../cells/cell.js";
import { acsToUnicode } from "../cells/line-drawing.js";
import { rowText } from "../cells/read-text.js";
import type { Screen } from "../state/screen.js";
import { type CursesWindow, UNCHANGED } from "../state/window.js";

const CODES = [
  [A_BOLD, 1],
  [A_DIM, 2],
  [A_ITALIC, 3],
  [A_UNDERLINE, 4],
  [A_BLINK, 5],
  [A_REVERSE | A_STANDOUT, 7],
  [A_INVIS, 8],
];

function colorCode(base: number, color: number): string {
  const value = color & COLOR_VALUE;
  if ((color & COLOR_KIND) === COLOR_RGB)
    return `;${base};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
  return (color & COLOR_KIND) === COLOR_INDEXED ? `;${base};5;${value}` : "";
}

/** Makes the terminal and `curscr` show what `newscr` holds. */
export class Updater {
  /** Inline: the terminal row of our row 0, where known. */
  inlineTop: number | undefined;
  private isStale = true;
  private row = 0;
  private above = "";

  constructor(private readonly screen: Screen) {}

  update(): void {
    const { terminal, newscr, curscr, lines } = this.screen;
    if (terminal.isCongested || terminal.isSuspended) return;
    if (!terminal.isActive) terminal.resume();
    const all = this.isStale || newscr.clearOk || curscr.clearOk;
    let frame = all ? `${this.moveTo(0, 0)}\x1b[m\x1b[J${this.above}` : "";
    this.above = "";
    this.isStale = newscr.clearOk = curscr.clearOk = false;
    for (let y = 0; y < lines; y++) {
      if (!all && newscr.firstChanged[y] === UNCHANGED) continue;
      newscr.untouch(y);
      const wanted = newscr.grid.read(y);
      const shown = curscr.grid.write(y);
      if (!all && wanted.every((word, at) => word === shown[at])) continue;
      shown.set(wanted);
      frame += this.moveTo(y, 0) + this.encode(wanted);
    }
    const moved = curscr.cursorY !== newscr.cursorY || curscr.cursorX !== newscr.cursorX;
    if (!newscr.leaveOk && (frame !== "" || moved))
      frame += this.moveTo(newscr.cursorY, newscr.cursorX);
    curscr.cursorY = newscr.cursorY;
    curscr.cursorX = newscr.cursorX;
    terminal.sendFrame(terminal.plain ? "" : frame);
  }

  invalidate(): void {
    this.isStale = true;
  }

  repaintPair(_pair: number): void {
    this.invalidate();
  }

  hintScroll(_top: number, _left: number, _bottom: number, _right: number, _lines: number): void {}

  leave(): string {
    const bytes = `\x1b[m${this.moveTo(this.screen.lines - 1, 0)}`;
    this.row = 0;
    return this.screen.terminal.inline ? `${bytes}\r\n` : bytes;
  }

  printAbove(content: CursesWindow | string): void {
    const rows =
      typeof content === "string"
        ? content.replace(/\n$/, "").split("\n")
        : Array.from({ length: content.height }, (_, y) => rowText(content, y).trimEnd());
    for (const row of rows) this.above += `${row.replace(/[\0-\x1f\x7f-\x9f]/g, "")}\r\n`;
    this.invalidate();
  }

  private moveTo(y: number, x: number): string {
    if (!this.screen.terminal.inline) return `\x1b[${y + 1};${x + 1}H`;
    const vertical = y < this.row ? `\x1b[${this.row - y}A` : "\n".repeat(y - this.row);
    this.row = y;
    return `${vertical}\r${x > 0 ? `\x1b[${x}C` : ""}`;
  }

  private encode(row: Int32Array): string {
    const { palette, glyphs } = this.screen;
    let text = "";
    let current = "";
    for (let at = 0; at < row.length; at += CELL_WORDS) {
      if (row[at] & WIDE_TAIL) continue;
      const style = row[at + STYLE];
      const pen =
        CODES.map(([bit, code]) => (style & bit ? `;${code}` : "")).join("") +
        colorCode(
          38,
          row[at + FOREGROUND] & COLOR_BITS || palette.foregroundOf(style & STYLE_PAIR),
        ) +
        colorCode(48, row[at + BACKGROUND] || palette.backgroundOf(style & STYLE_PAIR));
      if (pen !== current) text += `\x1b[0${pen}m`;
      current = pen;
      const code = row[at] & GLYPH_CODE;
      text += glyphs
        .textOf(style & A_ALTCHARSET ? acsToUnicode(code) : code)
        .replace(/[\0-\x1f\x7f-\x9f]/g, " ");
    }
    return current === "" ? text : `${text}\x1b[m`;
  }
}

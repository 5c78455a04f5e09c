import {
  BLANK,
  CELL_WORDS,
  GLYPH_CODE,
  STYLE,
  STYLE_ATTRIBUTES,
  WIDE_HEAD,
  WIDE_TAIL,
} from "../../src/curses/cells/cell.js";
import { FIRST_INTERNED } from "../../src/curses/cells/glyph-table.js";
import { firstCodePoints } from "../../src/curses/cells/printable.js";
import {
  type cchar_t,
  ERR,
  is_linetouched,
  type SCREEN,
  type WINDOW,
} from "../../src/curses/index.js";

/** Listed difference: a cell of ncurses keeps a character and four marks. */
const asInCell = (text: string): string => firstCodePoints(text, 5);

/** Digests results and windows number for number as driver.c does. */
export class Observer {
  trace = "";
  private hash = 0;

  constructor(
    private readonly verbose: boolean,
    private readonly hasWideText: boolean,
  ) {}

  get digest() {
    return this.hash >>> 0;
  }

  begin(step: number) {
    this.hash = 0;
    this.label("result", step);
  }

  value(value: unknown) {
    if (value === null) this.emit(ERR);
    else if (typeof value === "string") for (const ch of value) this.emit(ch.codePointAt(0) ?? 0);
    else if (Array.isArray(value)) for (const item of value) this.value(item);
    else if (typeof value !== "object") this.emit(Number(value));
    else {
      const { text, attrs, pair } = value as cchar_t;
      this.value([asInCell(text), (attrs & STYLE_ATTRIBUTES) | pair]);
    }
  }

  screen({ newscr, curscr }: SCREEN, hasUpdated: boolean) {
    this.label("newscr", 0);
    this.cursor(newscr);
    this.screenCells(newscr);
    if (!hasUpdated) return;
    this.label("curscr", 0);
    this.screenCells(curscr);
  }

  windows(windows: (WINDOW | null)[]) {
    windows.forEach((win, slot) => {
      if (win === null) return;
      this.label("place", slot);
      this.value([win.beginY, win.beginX, win.height, win.width]);
      this.value([win.parentY, win.parentX, win.regionTop, win.regionBottom]);
      this.label("look", slot);
      this.value([win.attrs, win.pair, win.narrowBackground]);
      this.cell(win, win.background, 0);
      this.label("window", slot);
      this.cells(win);
    });
  }

  private cursor(win: WINDOW) {
    this.value([win.cursorY, win.cursorX, win.clearOk, win.leaveOk]);
  }

  private screenCells(win: WINDOW) {
    for (let y = 0; y < win.height; y++) {
      this.label("  line", y);
      if (win === win.screen.newscr && !this.hasWideText) this.value(is_linetouched(win, y));
      const row = win.grid.read(y);
      for (let at = 0; at < row.length; at += CELL_WORDS) {
        if (this.hasWideText && row[at] === BLANK) this.emit(BLANK);
        else this.cell(win, row, at);
      }
    }
  }

  private cells(win: WINDOW) {
    this.cursor(win);
    for (let y = 0; y < win.height; y++) {
      this.label("  line", y);
      this.emit(win.firstChanged[y]);
      if (is_linetouched(win, y)) this.emit(win.lastChanged[y]);
      const row = win.grid.read(win.gridY + y);
      for (let x = 0; x < win.width; x++) this.cell(win, row, (win.gridX + x) * CELL_WORDS);
    }
  }

  private cell(win: WINDOW, row: Int32Array, at: number) {
    const glyph = row[at];
    if ((glyph & GLYPH_CODE) < FIRST_INTERNED) this.emit(glyph & GLYPH_CODE);
    else this.value(asInCell(win.screen.glyphs.textOf(glyph)));
    this.emit(row[at + STYLE]);
    if (glyph & (WIDE_HEAD | WIDE_TAIL)) this.emit(glyph & WIDE_HEAD ? -1 : -2);
  }

  private emit(value: number) {
    const mixed = Math.imul(this.hash ^ value, 16777619);
    this.hash = mixed ^ (mixed >>> 15);
    if (this.verbose) this.trace += ` ${(value >>> 0).toString(16)}`;
  }

  private label(name: string, index: number) {
    if (this.verbose) this.trace += `\n${name}${index}:`;
  }
}

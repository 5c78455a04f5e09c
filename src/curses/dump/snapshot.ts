import {
  BACKGROUND,
  CELL_WORDS,
  FOREGROUND,
  JOINABLE,
  STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "../cells/cell.js";
import { cropCells } from "../cells/edit.js";
import type { CursesWindow } from "../screen/window.js";
import {
  type DumpedCell,
  LEFT_HALF,
  LINE,
  OPTIONS,
  RIGHT_HALF,
  type WindowImage,
} from "./image.js";

/** A list in which each item comes once. */
class Catalogue<Item> {
  readonly items: Item[] = [];
  private readonly indexes = new Map<string, number>();

  /** The index of the item that `key` stands for, which `make` is asked for if it is new. */
  indexOf(key: string, make: () => Item): number {
    const index = this.indexes.get(key) ?? this.items.push(make()) - 1;
    this.indexes.set(key, index);
    return index;
  }
}

function flagsOf(glyph: number): number {
  const half = (glyph & WIDE_HEAD ? LEFT_HALF : 0) | (glyph & WIDE_TAIL ? RIGHT_HALF : 0);
  return half | (glyph & JOINABLE ? LINE : 0);
}

function captureCells(
  win: CursesWindow,
): Pick<WindowImage, "background" | "links" | "cells" | "rows" | "lines"> {
  const { glyphs } = win.screen;
  const links = new Catalogue<string>();
  const cells = new Catalogue<DumpedCell>();
  const rows = new Catalogue<number[]>();

  const cellIndex = (row: Int32Array, at: number): number => {
    const glyph = row[at];
    const look = [row[at + STYLE], row[at + FOREGROUND], row[at + BACKGROUND]] as const;
    return cells.indexOf(`${glyph},${look}`, () => {
      const link = glyphs.linkOf(glyph);
      return [glyphs.textOf(glyph), flagsOf(glyph), links.indexOf(link, () => link), ...look];
    });
  };
  const cropped = new Int32Array(win.width * CELL_WORDS);
  const rowIndex = (row: Int32Array): number => {
    cropCells(row, win.gridX, cropped, win.width);
    const indexes = Array.from({ length: win.width }, (_, x) => cellIndex(cropped, x * CELL_WORDS));
    return rows.indexOf(indexes.join(), () => indexes);
  };

  // Most lines of a huge pad are one array, which is looked at once.
  const seen = new Map<Int32Array, number>();
  const lines: WindowImage["lines"] = [];
  for (let y = 0; y < win.height; y++) {
    const row = win.grid.read(win.gridY + y);
    const index = seen.get(row) ?? rowIndex(row);
    seen.set(row, index);
    const run = lines.at(-1);
    if (run?.[1] === index) run[0]++;
    else lines.push([1, index]);
  }
  const background = cellIndex(win.background, 0);
  return { background, links: links.items, cells: cells.items, rows: rows.items, lines };
}

const nearestWithin = (place: number, size: number): number =>
  Math.max(0, Math.min(place, size - 1));

/** Everything about `win` but its parent, its subwindows and what is touched. */
export function captureWindow(win: CursesWindow): WindowImage {
  const { viewport: view } = win;
  return {
    size: [win.height, win.width],
    // React can place a window beyond the top or the left edge, where no other can be.
    origin: [Math.max(win.beginY, 0), Math.max(win.beginX, 0)],
    // A window that sticks out of the screen can leave the cursor of `newscr` outside it.
    cursor: [nearestWithin(win.cursorY, win.height), nearestWithin(win.cursorX, win.width)],
    region: [win.regionTop, win.regionBottom],
    viewport: view && [view.padY, view.padX, view.top, view.left, view.bottom, view.right],
    options: Object.entries(OPTIONS).flatMap(([name, field]) => (win[field] ? [name] : [])),
    delay: win.delay,
    style: win.style,
    ...captureCells(win),
  };
}

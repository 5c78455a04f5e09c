import { CELL_WORDS, JOINABLE, WIDE_HEAD, WIDE_TAIL } from "../cells/cell.js";
import { copyCells, sealSeam } from "../cells/edit.js";
import { Grid } from "../cells/grid.js";
import { clustersOf, narrowForm, visibleForm } from "../cells/printable.js";
import { clusterWidth } from "../cells/width.js";
import type { Screen } from "../screen/screen.js";
import { CursesWindow, createWindow } from "../screen/window.js";
import {
  type DumpedCell,
  LEFT_HALF,
  LINE,
  OPTIONS,
  RIGHT_HALF,
  type WindowImage,
} from "./image.js";

/** Each row of a dump stands for every line like it, so a copy takes memory only once for each. */
class DumpedGrid extends Grid {
  override isShared(): boolean {
    return true;
  }
}

/** A file can hold any text, and widths change with Unicode: what will not fit is a blank. */
function glyphFor(screen: Screen, [text, flags]: DumpedCell, link: string): number {
  const cluster = visibleForm(clustersOf(text)[0] ?? " ");
  const half = flags & LEFT_HALF ? WIDE_HEAD : flags & RIGHT_HALF ? WIDE_TAIL : 0;
  if (half !== 0 && clusterWidth(cluster) === 2) return screen.glyphs.codeOf(cluster, link) | half;
  return screen.glyphs.codeOf(narrowForm(cluster), link) | (flags & LINE ? JOINABLE : 0);
}

function restoreCells(win: CursesWindow, image: WindowImage): void {
  const { screen, height, width } = win;
  // Glyph codes stay good only while a window holds them.
  const holder = new CursesWindow(screen, 1, 1, new Grid(1, image.cells.length));
  const cells = holder.grid.write(0);
  image.cells.forEach((cell, index) => {
    const [, , link, ...look] = cell;
    cells.set([glyphFor(screen, cell, image.links[link]), ...look], index * CELL_WORDS);
  });

  const rows = image.rows.map((indexes) => {
    const row = new Int32Array(width * CELL_WORDS);
    for (let x = 0; x < width; x++) copyCells(cells, indexes[x], row, x, 1);
    for (let x = 0; x <= width; x++) sealSeam(win, row, x);
    return row;
  });
  const source = new DumpedGrid(height, width);
  let y = 0;
  for (const [count, row] of image.lines) {
    source.rows.fill(rows[row], y, y + count);
    y += count;
  }
  win.grid.copyRows(source, 0, height, (from, to) => to.set(from));
  copyCells(cells, image.background, win.background, 0, 1);
  screen.windows.delete(holder);
}

/** Makes the window that `image` describes, wholly touched. */
export function restoreWindow(screen: Screen, image: WindowImage): CursesWindow {
  const win = createWindow(screen, ...image.size, ...image.origin);
  [win.cursorY, win.cursorX] = image.cursor;
  [win.regionTop, win.regionBottom] = image.region;
  if (image.viewport !== null) {
    const [padY, padX, top, left, bottom, right] = image.viewport;
    win.viewport = { padY, padX, top, left, bottom, right };
  }
  for (const [name, field] of Object.entries(OPTIONS)) win[field] = image.options.includes(name);
  win.delay = image.delay;
  win.style = image.style;
  restoreCells(win, image);
  return win;
}

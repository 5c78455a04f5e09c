import {
  type CellStyle,
  fillCells,
  mendSeam,
  PLAIN_STYLE,
  WIDE_HEAD,
  WIDE_TAIL,
} from "../../../src/curses/cells/cell.js";
import { clusterWidth, splitClusters, splitGlyphs } from "../../../src/curses/cells/width.js";
import type { CursesWindow } from "../../../src/curses/screen/window.js";

/** Stores text in a window's cells as it is, controls included, with any pen. Clips at the edge. */
export function put(
  win: CursesWindow,
  y: number,
  x: number,
  text: string,
  style: Partial<CellStyle> = {},
) {
  const pen = { ...PLAIN_STYLE, ...style };
  const row = win.grid.write(y);
  let end = x;
  for (const cluster of splitClusters(text).flatMap(splitGlyphs)) {
    const width = Math.max(1, clusterWidth(cluster));
    if (end + width > win.width) break;
    const code = win.screen.glyphs.codeOf(cluster, pen.link);
    fillCells(row, end, end + 1, width === 2 ? code | WIDE_HEAD : code, pen);
    if (width === 2) fillCells(row, end + 1, end + 2, code | WIDE_TAIL, pen);
    end += width;
  }
  mendSeam(row, x);
  mendSeam(row, end);
  win.touch(y, Math.max(x - 1, 0), Math.min(end, win.width - 1));
}

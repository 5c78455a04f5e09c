import { COLOR_BITS, STRIKETHROUGH, UNDERLINE_SHAPE } from "../cells/cell.js";
import { isWithin, MAX_COLUMNS, MAX_LINES, MAX_WINDOW_LINES } from "../constants/limits.js";

/** The window's switches, by the names that a dump gives them. */
export const OPTIONS = {
  pad: "isPad",
  wrapped: "hasWrapped",
  clearok: "clearOk",
  leaveok: "leaveOk",
  scrollok: "scrollOk",
  idlok: "idlOk",
  idcok: "idcOk",
  immedok: "immedOk",
  syncok: "syncOk",
  keypad: "keypad",
  notimeout: "noTimeout",
} as const;

/** The `flags` of a dumped cell. */
export const LEFT_HALF = 1;
export const RIGHT_HALF = 2;
export const LINE = 4;

/** One kind of cell. `link` is an index into `links`. */
export type DumpedCell = [
  text: string,
  flags: number,
  link: number,
  style: number,
  foreground: number,
  background: number,
];

/** A window as a dump holds it. This is a published format: see docs/curses.md. */
export interface WindowImage {
  size: [lines: number, columns: number];
  origin: [y: number, x: number];
  cursor: [y: number, x: number];
  region: [top: number, bottom: number];
  viewport: number[] | null;
  options: string[];
  delay: number;
  style: number;
  /** An index into `cells`. */
  background: number;
  links: string[];
  cells: DumpedCell[];
  /** Each different row, as indexes into `cells`. */
  rows: number[][];
  /** The window from top to bottom: how many lines, and the index of their row. */
  lines: [count: number, row: number][];
}

type Range = readonly [min: number, max: number];

const WORD: Range = [-(2 ** 31), 2 ** 31 - 1];
const FOREGROUND_WORD: Range = [0, COLOR_BITS | STRIKETHROUGH | UNDERLINE_SHAPE];

/** Whether `values` is an array of one whole number in each of `ranges`. */
function fits(values: unknown, ...ranges: Range[]): boolean {
  if (!Array.isArray(values) || values.length !== ranges.length) return false;
  return ranges.every((range, index) => isWithin(values[index], ...range));
}

function isListOf<Item>(list: Item[], accepts: (item: Item) => boolean): boolean {
  return Array.isArray(list) && list.every(accepts);
}

const isString = (value: unknown): boolean => typeof value === "string";

function hasSoundFrame(image: WindowImage): boolean {
  const { size, origin, cursor, region, viewport, options, delay, style } = image;
  if (!isListOf(options, isString)) return false;
  if (!fits(size, [1, options.includes("pad") ? MAX_LINES : MAX_WINDOW_LINES], [1, MAX_COLUMNS])) {
    return false;
  }
  const line: Range = [0, size[0] - 1];
  return (
    fits(origin, [0, MAX_LINES], [0, 2 * MAX_COLUMNS]) &&
    fits(cursor, [0, size[0]], [0, size[1]]) &&
    fits(region, line, line) &&
    region[0] <= region[1] &&
    (viewport === null || fits(viewport, ...Array<Range>(6).fill([0, MAX_LINES]))) &&
    fits([delay, style], [-Infinity, Infinity], WORD)
  );
}

function hasSoundCells({ size, background, links, cells, rows, lines }: WindowImage): boolean {
  const isCell = (cell: DumpedCell): boolean =>
    Array.isArray(cell) &&
    isString(cell[0]) &&
    fits(cell.slice(1), [0, 7], [0, links.length - 1], WORD, FOREGROUND_WORD, [0, COLOR_BITS]);
  const isCellIndex = (index: number): boolean => isWithin(index, 0, cells.length - 1);
  return (
    isListOf(links, isString) &&
    isListOf(cells, isCell) &&
    isCellIndex(background) &&
    (cells[background][1] & (LEFT_HALF | RIGHT_HALF)) === 0 &&
    isListOf(rows, (row) => isListOf(row, isCellIndex) && row.length === size[1]) &&
    isListOf(lines, (run) => fits(run, [1, size[0]], [0, rows.length - 1])) &&
    lines.reduce((total, [count]) => total + count, 0) === size[0]
  );
}

/** Whether `content`, which may be anything, describes a window. */
export function isWindowImage(content: unknown): content is WindowImage {
  if (typeof content !== "object" || content === null) return false;
  return hasSoundFrame(content as WindowImage) && hasSoundCells(content as WindowImage);
}

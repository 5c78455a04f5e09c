import { CELL_WORDS, WIDE_HEAD, WIDE_TAIL } from "../../src/curses/cells/cell.js";
import { clustersOf, firstCodePoints } from "../../src/curses/cells/printable.js";
import * as c from "../../src/curses/index.js";
import type { Call, Kind } from "./calls.js";
import type { Machine } from "./machine.js";

// Questions about what a step would do, answered by looking or by trying it on a copy.

/** A step that is about to run, with the window that it acts on. */
export interface Attempt extends Pick<Call, "name" | "kinds"> {
  readonly args: unknown[];
  readonly win: c.WINDOW;
  readonly machine: Machine;
}

const glyphAt = (win: c.WINDOW, y: number, x: number): number =>
  win.grid.read(win.gridY + y)[(win.gridX + x) * CELL_WORDS];

const range = (length: number): number[] => [...Array(length).keys()];

/** The text of each line, with an entry for either half of a wide glyph. */
export function linesOf(win: c.WINDOW): string[] {
  const textAt = (y: number, x: number): string => win.screen.glyphs.textOf(glyphAt(win, y, x));
  return range(win.height).map((y) =>
    range(win.width)
      .map((x) => textAt(y, x))
      .join(""),
  );
}

/** Whether the left or right edge of a subwindow runs through a wide glyph. */
export function cutsGlyph(win: c.WINDOW): boolean {
  return range(win.height).some(
    (y) => glyphAt(win, y, 0) & WIDE_TAIL || glyphAt(win, y, win.width - 1) & WIDE_HEAD,
  );
}

/** Where the cursor is once a `mv` form has moved it. */
export function startOf({ name, args, kinds, win }: Attempt): number[] {
  return name.startsWith("mv") ? args.slice(kinds.indexOf("y")).map(Number) : c.getyx(win);
}

export const takesByte = (kinds: Kind[]): boolean =>
  kinds.includes("byte") || kinds.includes("char");

/** The string or character that a step adds or inserts, or that its byte finishes. */
export function textOf({ name, args, kinds, win }: Attempt): string {
  if (takesByte(kinds)) {
    const bytes = `${win.unfinished?.bytes ?? ""}${String.fromCharCode(Number(args.at(-1)) & 0xff)}`;
    return Buffer.from(bytes, "latin1").toString().replaceAll("\ufffd", "");
  }
  const value = args[kinds.findIndex((kind) => /^(w?str|wch)$/.test(kind))] ?? "";
  const n = kinds.includes("n") ? Number(args.at(-1)) : -1;
  const whole = typeof value === "string" ? value : (value as c.cchar_t).text;
  return firstCodePoints(whole, n === 0 && name.includes("ins") ? -1 : n);
}

type Trial = (copy: c.WINDOW, before: string, cluster: string) => boolean;

/** Whether `trial` holds for a cluster that matches `pattern`, given the text that precedes it. */
export function someCluster(attempt: Attempt, pattern: RegExp, trial: Trial): boolean {
  const [y, x] = startOf(attempt);
  const text = textOf(attempt);
  if (![...text].some((character) => pattern.test(character))) return false;
  return clustersOf(text).some((cluster, index, clusters) => {
    const copy = pattern.test(cluster) ? c.dupwin(attempt.win) : null;
    if (copy === null) return false;
    c.immedok(copy, false);
    const before = clusters.slice(0, index).join("");
    const holds = c.wmove(copy, y, x) === c.OK && trial(copy, before, cluster);
    c.delwin(copy);
    return holds;
  });
}

export const insertsAtEdge: Trial = (copy, before) => {
  c.winsstr(copy, `${before}§`);
  return linesOf(copy).some((line) => line.startsWith("§") || line.endsWith("§"));
};

export const endsLine: Trial = (copy, before, cluster) =>
  c.waddstr(copy, before) === c.OK && (c.waddstr(copy, cluster) === c.ERR || copy.cursorX === 0);

export const leavesLastLine: Trial = (copy, before, cluster) => {
  c.wresize(copy, copy.height + 1, copy.width);
  c.waddstr(copy, before + cluster);
  return copy.cursorY === copy.height - 1;
};

export const marksUntouchedCell: Trial = (copy, before) => {
  if (c.waddstr(copy, before) === c.ERR) return false;
  const { cursorY, cursorX, width } = copy;
  const [y, x] = cursorX > 0 ? [cursorY, cursorX - 1] : [cursorY - 1, width - 1];
  if (y < 0) return false;
  const first = glyphAt(copy, y, x) & WIDE_TAIL ? x - 1 : x;
  return !c.is_linetouched(copy, y) || copy.firstChanged[y] > first || copy.lastChanged[y] < x;
};

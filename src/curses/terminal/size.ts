import { isWithin, LARGEST_SIDE } from "../constants/limits.js";
import type { Environment } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import type { OutputStream } from "./streams.js";

/** Who may say how large the terminal is. The entry has the last word. */
export type SizeSource = "stream" | "environment";

function firstKnown(sides: (number | undefined)[], usual: number): number {
  const side = sides.find((value) => isWithin(value ?? 0, 1, Number.MAX_VALUE));
  return Math.min(side ?? usual, LARGEST_SIDE);
}

/** The terminal's rows and columns, each from the first of `sources` that knows. */
export function measure(
  sources: readonly SizeSource[],
  output: OutputStream,
  env: Environment,
  entry: TerminfoEntry,
): [rows: number, columns: number] {
  const rows = sources.map((from) => (from === "stream" ? output.rows : Number(env.LINES)));
  const columns = sources.map((from) => (from === "stream" ? output.columns : Number(env.COLUMNS)));
  return [
    firstKnown([...rows, entry.number("lines")], 24),
    firstKnown([...columns, entry.number("cols")], 80),
  ];
}

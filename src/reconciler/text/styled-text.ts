import type { PEN } from "../../curses/host.js";
import { readAnsi } from "./ansi.js";
import { cleanText, columnAfter } from "./clean.js";

/** A string of a `<Text>`, or of one nested in it, which is then its `owner`. */
export interface Run<Owner> {
  text: string;
  readonly pen: PEN;
  readonly ansi: boolean;
  readonly owner: Owner;
}

/** The pen of a text up to index `end`, from where the span before it ends. */
export interface Span<Owner> {
  readonly end: number;
  readonly pen: PEN;
  readonly owner: Owner;
}

/** Joins runs into one clean text, and spans that cover it. */
export function joinRuns<Owner>(runs: readonly Run<Owner>[]): [text: string, spans: Span<Owner>[]] {
  const spans: Span<Owner>[] = [];
  const hasTabs = runs.some((run) => run.text.includes("\t"));
  let text = "";
  let column = 0;
  const append = (raw: string, pen: PEN, owner: Owner): void => {
    if (raw === "") return;
    const clean = cleanText(raw, column);
    if (hasTabs) column = columnAfter(clean, column);
    text += clean;
    spans.push({ end: text.length, pen, owner });
  };
  for (const run of runs) {
    if (run.ansi) readAnsi(run.text, (part, pen) => append(part, pen.over(run.pen), run.owner));
    else append(run.text, run.pen, run.owner);
  }
  return [text, spans];
}

/** The index of the span that holds character `index`. */
export function spanAt(spans: readonly Span<unknown>[], index: number): number {
  let low = 0;
  let high = spans.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

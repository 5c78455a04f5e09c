// A piece is what shows and settles as one: a paragraph, a line of code, a table's row.

import { textWidth } from "../../reconciler/index.js";
import { type Span, textOf } from "../shared/span.js";
import { type ColumnAlignment, type ContainerBlock, isQuote, type Leaf, lineOf } from "./leaves.js";

export interface ColumnMeasure {
  /** That of its widest cell. */
  readonly width: number;
  /** That of its widest word, up to `LONGEST_WORD`. */
  readonly wordWidth: number;
  readonly alignment: ColumnAlignment;
  readonly title: string;
}

export interface TableRow {
  readonly kind: "row";
  readonly cells: readonly (readonly Span[])[];
  readonly columns: readonly ColumnMeasure[];
  readonly isHeader: boolean;
  readonly isLast: boolean;
}

/** A paragraph or, from level 1, a heading. */
export interface Prose {
  readonly kind: "text";
  readonly spans: readonly Span[];
  readonly level: number;
}

export type PieceBody =
  | Prose
  | { readonly kind: "code"; readonly spans: readonly Span[] }
  | { readonly kind: "rule" }
  | TableRow;

export interface Piece {
  readonly body: PieceBody;
  /** The line of the document that it starts on. */
  readonly line: number;
  readonly containers: readonly ContainerBlock[];
  /** How many of its containers began before it. It shows the markers of the others. */
  readonly continued: number;
  /** Whether a blank row goes above it. */
  readonly hasGap: boolean;
}

/** A longer word, such as an address, is broken before it squeezes the other columns. */
const LONGEST_WORD = 16;

const isInList = (leaf: Leaf): boolean => !leaf.containers.every(isQuote);

/**
 * In a list, blank rows follow the source. CommonMark spaces a whole list out for one blank line,
 * which would move every row above it.
 */
function hasGapBetween(previous: Leaf, leaf: Leaf): boolean {
  return leaf.start > previous.end || !isInList(previous) || !isInList(leaf);
}

/** Places the bodies of `leaf` below `previous`, the last leaf that showed anything. */
export function placeBodies(
  bodies: readonly PieceBody[],
  leaf: Leaf,
  previous: Leaf | null,
): Piece[] {
  const { containers } = leaf;
  return bodies.map((body, index) => {
    const line = lineOf(leaf, index);
    if (index > 0 || leaf.isResumed)
      return { body, line, containers, continued: containers.length, hasGap: false };
    const continued = containers.filter(
      (each, depth) => each === previous?.containers[depth],
    ).length;
    return {
      body,
      line,
      containers,
      continued,
      hasGap: previous !== null && hasGapBetween(previous, leaf),
    };
  });
}

/** Columns that have their titles and, so far, no width. */
export function columnsUnder(
  header: TableRow["cells"],
  alignments: readonly ColumnAlignment[],
): ColumnMeasure[] {
  return alignments.map((alignment, at) => ({
    alignment,
    title: textOf(header[at]),
    width: 0,
    wordWidth: 0,
  }));
}

const widestOf = (texts: readonly string[], least: number): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text)), Math.max(1, least));

/** The columns, made wide enough for these rows too. If they are, it is the same array. */
export function widen(
  columns: readonly ColumnMeasure[],
  rows: readonly TableRow["cells"][],
): readonly ColumnMeasure[] {
  const widened = columns.map((column, at) => {
    const texts = rows.map((row) => textOf(row[at]));
    const words = texts.flatMap((text) => text.split(" "));
    const width = widestOf(texts, column.width);
    const wordWidth = Math.min(widestOf(words, column.wordWidth), LONGEST_WORD);
    const isSame = width === column.width && wordWidth === column.wordWidth;
    return isSame ? column : { ...column, width, wordWidth };
  });
  return widened.every((column, at) => column === columns[at]) ? columns : widened;
}

export function textOfPiece({ body }: Piece): string {
  if (body.kind === "rule") return "";
  return body.kind === "row" ? body.cells.map(textOf).join("\t") : textOf(body.spans);
}

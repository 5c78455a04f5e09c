import { type Highlighter, segmentAt } from "../code/segments.js";
import { MAX_INLINE_LENGTH } from "../shared/limits.js";
import { itemAt, type PagedList, withItems } from "../shared/paged-list.js";
import type { Span } from "../shared/span.js";
import { readInline, withPlainText } from "./inline.js";
import type { Leaf, LeafOf } from "./leaves.js";
import {
  columnsUnder,
  type Piece,
  type PieceBody,
  type Prose,
  placeBodies,
  type TableRow,
  widen,
} from "./pieces.js";

/** How Markdown is read. */
export interface MarkdownOptions {
  /** Colours fenced code: `false` for none, or a highlighter of your own. Default: true. */
  highlight?: Highlighter | boolean;
  /** Writes a link's address after its text, for terminals that have no links. Default: false. */
  showAddresses?: boolean;
}

/** A piece that names links which nothing has defined yet. */
interface Waiting {
  readonly index: number;
  readonly labels: readonly string[];
  /** Of its text, or of each of its cells. */
  readonly sources: readonly string[];
}

/** The pieces of the leaves so far. No field is changed in place, so a copy costs nothing. */
export class Galley {
  pieces: PagedList<Piece> = [];
  length = 0;
  private previous: Leaf | null = null;
  private links: ReadonlyMap<string, string> = new Map();
  private waiting: readonly Waiting[] = [];
  private newlyWaiting: Waiting[] = [];
  /** The first row of a table whose last row is still to come. */
  private openTable: number | null = null;
  /** How many characters `addWords` may add. None, unless the end is a paragraph that shows whole. */
  private roomForWords = 0;

  constructor(private readonly options: MarkdownOptions) {}

  /** How many pieces no later leaf can change. */
  get finalLength(): number {
    const waiting = this.waiting[0]?.index;
    const firstWaiting = waiting === undefined ? this.length : this.tableStart(waiting);
    return Math.min(firstWaiting, this.openTable ?? this.length);
  }

  copy(): Galley {
    return Object.assign(new Galley(this.options), this, { newlyWaiting: [] });
  }

  /** Adds whole leaves. The `growing` one may end in unfinished markup. */
  add(leaves: readonly Leaf[], growing?: Leaf): void {
    this.define(leaves.filter((leaf) => leaf.kind === "definition"));
    for (const leaf of leaves) {
      if (leaf.kind === "code") this.addCode(leaf, true);
      else if (leaf.kind === "table") this.addRows(leaf, leaf.rows.length);
      else this.place(this.bodiesOf(leaf, leaf === growing), leaf);
    }
    this.keepWaiting();
  }

  /** Adds the lines or rows of a leaf that more of them cannot change, and says how many. */
  addStart(leaf: LeafOf<"code" | "table">): number {
    if (leaf.kind === "code") return this.addCode(leaf, false);
    // The last row waits, as it bears the bottom border unless another follows.
    const count = leaf.rows.length - 1;
    if (count > 0) this.addRows(leaf, count);
    this.keepWaiting();
    return count;
  }

  /** Adds words with no markup to the growing paragraph, if it can without reading that again. */
  addWords(words: string): boolean {
    if (words.length > this.roomForWords) return false;
    this.roomForWords -= words.length;
    const piece = itemAt(this.pieces, this.length - 1);
    const spans = withPlainText((piece.body as Prose).spans, words);
    const body: Prose = { kind: "text", spans, level: 0 };
    this.pieces = withItems(this.pieces, this.length - 1, [{ ...piece, body }]);
    return true;
  }

  private keepWaiting(): void {
    if (this.newlyWaiting.length > 0)
      this.waiting = this.waiting.concat(this.newlyWaiting.splice(0));
  }

  private place(bodies: readonly PieceBody[], leaf: Leaf): void {
    this.pieces = withItems(this.pieces, this.length, placeBodies(bodies, leaf, this.previous));
    this.length += bodies.length;
    if (bodies.length > 0 || leaf.isResumed) this.previous = leaf;
  }

  private bodiesOf(leaf: Leaf, isGrowing: boolean): PieceBody[] {
    if (leaf.kind === "definition") return [];
    if (leaf.kind === "rule") return [{ kind: "rule" }];
    if (leaf.kind === "verbatim")
      return [{ kind: "text", spans: [{ text: leaf.source }], level: 0 }];
    if (leaf.kind !== "text") return [{ kind: "text", spans: [], level: 0 }];
    const { source, level } = leaf;
    let isWhole = true;
    const onHoldBack = (): void => {
      isWhole = false;
    };
    const [spans] = this.read([source], this.length, isGrowing ? onHoldBack : undefined);
    if (isGrowing && spans.length === 0) return [];
    // A word can make a definition of a paragraph, and show the closing marks of a heading.
    if (isGrowing && isWhole && level === 0 && !source.startsWith("[")) {
      this.roomForWords = MAX_INLINE_LENGTH - source.length;
    }
    return [{ kind: "text", spans, level }];
  }

  /** Reads the texts of piece `index`, and notes the links that it has to wait for. */
  private read(sources: readonly string[], index: number, onHoldBack?: () => void): Span[][] {
    const labels: string[] = [];
    const findLink = (label: string): string | undefined => {
      if (label !== "" && !this.links.has(label)) labels.push(label);
      return this.links.get(label);
    };
    const { showAddresses } = this.options;
    const texts = sources.map((source) =>
      readInline(source, { findLink, onHoldBack, showAddresses }),
    );
    if (labels.length > 0) this.newlyWaiting.push({ index, labels, sources });
    return texts;
  }

  private addCode(leaf: LeafOf<"code">, isWhole: boolean): number {
    const coloring = { language: leaf.language, highlight: this.options.highlight ?? true };
    const bodies: PieceBody[] = [];
    while (bodies.length < leaf.lines.length) {
      const { lines, isClosed } = segmentAt(leaf.lines, bodies.length, coloring);
      if (!isClosed && !isWhole) break;
      for (const spans of lines) bodies.push({ kind: "code", spans });
    }
    this.place(bodies, leaf);
    return bodies.length;
  }

  private addRows(leaf: LeafOf<"table">, count: number): void {
    const rows = leaf.rows.slice(0, count).map((row, at) => this.read(row, this.length + at));
    const start = this.openTable ?? this.length;
    const before =
      this.openTable === null ? columnsUnder(rows[0], leaf.alignments) : this.rowAt(start).columns;
    const columns = widen(before, rows);
    if (columns !== before) this.setColumns(start, this.length, columns);
    const bodies = rows.map((cells, at): TableRow => {
      const isHeader = this.length + at === start;
      return { kind: "row", cells, columns, isHeader, isLast: at === leaf.rows.length - 1 };
    });
    this.place(bodies, leaf);
    this.openTable = count < leaf.rows.length ? start : null;
  }

  private rowAt(index: number): TableRow {
    return itemAt(this.pieces, index).body as TableRow;
  }

  /** The header's index, for a row of a table. Any other piece is its own start. */
  private tableStart(index: number): number {
    let start = index;
    while (this.rowAt(start).kind === "row" && !this.rowAt(start).isHeader) start--;
    return start;
  }

  private setColumns(start: number, end: number, columns: TableRow["columns"]): void {
    const pieces = Array.from({ length: end - start }, (_, at) => ({
      ...itemAt(this.pieces, start + at),
      body: { ...this.rowAt(start + at), columns },
    }));
    this.pieces = withItems(this.pieces, start, pieces);
  }

  /** Takes in definitions, and reads the pieces that waited for them again. */
  private define(definitions: readonly LeafOf<"definition">[]): void {
    if (definitions.length === 0) return;
    const links = new Map(this.links);
    for (const { label, href } of definitions) if (!links.has(label)) links.set(label, href);
    this.links = links;
    const tables = new Set<number>();
    for (const waiting of this.waiting) {
      if (!waiting.labels.some((label) => links.has(label))) {
        this.newlyWaiting.push(waiting);
        continue;
      }
      const { index, sources } = waiting;
      const piece = itemAt(this.pieces, index);
      const cells = this.read(sources, index);
      const texts = piece.body.kind === "row" ? { cells } : { spans: cells[0] };
      this.pieces = withItems(this.pieces, index, [
        { ...piece, body: { ...piece.body, ...texts } },
      ]);
      if (piece.body.kind === "row") tables.add(this.tableStart(index));
    }
    this.waiting = [];
    for (const start of tables) this.measureTable(start);
  }

  private measureTable(start: number): void {
    const rows = [this.rowAt(start)];
    while (!rows[rows.length - 1].isLast && start + rows.length < this.length) {
      rows.push(this.rowAt(start + rows.length));
    }
    const alignments = rows[0].columns.map((column) => column.alignment);
    const cells = rows.map((row) => row.cells);
    this.setColumns(start, start + rows.length, widen(columnsUnder(cells[0], alignments), cells));
  }
}

import { lengthWithinLimits } from "../shared/limits.js";
import { continues, linesOf } from "../shared/lines.js";
import type { PagedList } from "../shared/paged-list.js";
import { Galley, type MarkdownOptions } from "./galley.js";
import { isUndecided } from "./hold-back.js";
import { countSettled, type Leaf, lineOf, type ResumePoint, readLeaves } from "./leaves.js";
import type { Piece } from "./pieces.js";

export interface ReadSoFar {
  readonly pieces: PagedList<Piece>;
  /** How many of the pieces will never change. */
  readonly finalLength: number;
  /** What follows the pieces, unread, for being past the limit of size. */
  readonly plain: string;
}

/** A long text is read this many lines at a time: markdown-it is quadratic in some runs of lines. */
const BATCH = 256;

/** Where the last whole line ends. A final CR may be half of a CRLF. */
function wholeLinesEnd(text: string): number {
  const searched = text.endsWith("\r") ? text.slice(0, -1) : text;
  return Math.max(searched.lastIndexOf("\n"), searched.lastIndexOf("\r")) + 1;
}

const PLAIN_WORDS = /^(?: +[\p{L}\p{N},.]+)+$/u;

/** Whether `line` is `before` with more words, of which none is markup or touches any. */
function gainsOnlyWords(line: string, before: string): boolean {
  // The paragraph has dropped a blank at its end.
  if (line.length <= before.length || !continues(line, before) || before.trimEnd() !== before)
    return false;
  return PLAIN_WORDS.test(line.slice(Math.max(0, line.lastIndexOf(" ", before.length))));
}

/** Reads a document. If the text only grew since the last call, it reads on from what had settled. */
export class Reader {
  private settled: Galley;
  private resumePoint: ResumePoint = { line: 0, containers: [] };
  /** The whole lines that have been taken in. */
  private taken = "";
  /** Those of them from the resume point on. */
  private open: string[] = [];
  /** The unfinished line of the last read, and what came of that read. */
  private growing: { partial: string; galley: Galley } | null = null;

  constructor(private readonly options: MarkdownOptions) {
    this.settled = new Galley(options);
  }

  /** A text that is too long is all plain or, if it `keepsStart`, only what is past the limit. */
  read(text: string, isStreaming: boolean, keepsStart = false): ReadSoFar {
    if (!continues(text, this.taken)) Object.assign(this, new Reader(this.options));
    const within = lengthWithinLimits(
      text,
      this.taken.length,
      this.resumePoint.line + this.open.length,
    );
    if (within === text.length) return this.readOn(text, isStreaming);
    if (keepsStart)
      return { ...this.readOn(text.slice(0, within), false), plain: text.slice(within) };
    return { pieces: [], finalLength: 0, plain: text };
  }

  private readOn(text: string, isStreaming: boolean): ReadSoFar {
    const isFirst = this.taken === "";
    const added = text.slice(this.taken.length).replace(isFirst ? /^\ufeff/ : "", "");
    const end = wholeLinesEnd(added);
    const partial = added.slice(end).replace(/\r$/, "");
    const lines = linesOf(added.slice(0, end));
    if (end > 0 || !isStreaming) this.growing = null;
    if (end > 0) this.taken = text.slice(0, text.length - added.length + end);
    for (let at = 0; at < lines.length; ) {
      const size = Math.max(BATCH, this.open.length);
      this.open = this.open.concat(lines.slice(at, at + size));
      at += size;
      // Most texts never grow, and settling the end of those would only read it twice.
      if (at < lines.length || isStreaming || !isFirst) this.settle();
    }
    const galley = isStreaming
      ? this.withGrowingEnd(partial)
      : this.withEnd(end < added.length ? [...this.open, partial] : this.open);
    return {
      pieces: galley.pieces,
      plain: "",
      finalLength: isStreaming ? this.settled.finalLength : galley.length,
    };
  }

  private settle(): void {
    const leaves = readLeaves(this.resumePoint, this.open);
    const count = countSettled(leaves);
    if (count > 0) {
      this.settled.add(leaves.slice(0, count));
      const { end, containers } = leaves[count - 1];
      this.moveTo({ line: end, containers });
    }
    const last = leaves[count];
    if (count !== leaves.length - 1) return;
    const { containers } = last;
    if (last.kind === "table" && this.settled.addStart(last) > 0) {
      this.moveTo({ line: last.end - 1, containers, within: last });
    } else if (last.kind === "code" && last.fence !== null) {
      const added = this.settled.addStart(last);
      if (added > 0) this.moveTo({ line: lineOf(last, added), containers, within: last });
    }
  }

  private moveTo(resumePoint: ResumePoint): void {
    this.open = this.open.slice(resumePoint.line - this.resumePoint.line);
    this.resumePoint = resumePoint;
  }

  private withEnd(lines: readonly string[]): Galley {
    const galley = this.settled.copy();
    galley.add(readLeaves(this.resumePoint, lines));
    return galley;
  }

  private withGrowingEnd(partial: string): Galley {
    const { growing } = this;
    // Most tokens of a reply only add to a sentence, and need no parser.
    if (
      growing !== null &&
      gainsOnlyWords(partial, growing.partial) &&
      growing.galley.addWords(partial.slice(growing.partial.length))
    ) {
      growing.partial = partial;
      return growing.galley;
    }
    const hasPartial = !isUndecided(partial);
    const lines = hasPartial ? [...this.open, partial] : this.open;
    // A definition counts once it has settled: until then its address may be cut short.
    const leaves = readLeaves(this.resumePoint, lines).filter((leaf) => leaf.kind !== "definition");
    const last: Leaf | undefined = leaves.at(-1);
    const isGrowing = last?.end === this.resumePoint.line + lines.length;
    // A row waits for its end, or each letter of it could move the columns.
    if (isGrowing && hasPartial && last.kind === "table") {
      leaves[leaves.length - 1] = { ...last, rows: last.rows.slice(0, -1) };
    }
    const galley = this.settled.copy();
    galley.add(leaves, isGrowing ? last : undefined);
    this.growing = hasPartial ? { partial, galley } : null;
    return galley;
  }
}

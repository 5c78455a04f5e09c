import { clusterEnd, isPrintableAscii, type PEN, type PenOptions } from "../../curses/host.js";
import {
  cleanText,
  codedLine,
  fit,
  joinRuns,
  type Line,
  type Lines,
  NO_PEN,
  penOf,
  type Run,
  readAnsi,
  type Span,
  spanAt,
  TextBlock,
  type Wrap,
} from "../../reconciler/extension.js";
import type { Size } from "../layout/offer.js";
import { breakAsInk } from "./break-lines.js";

/** Ink drops these, and a sequence that is cut short. Tabs and newlines stay. */
const CONTROLS = /\x1b(?:\[[0-?]*[ -/]*$|[\]PX^_].*$)?|[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]/gs;
const NO_SPANS: never[] = [];

/** After a code that ends a style, such as bold, the text has that of the `<Text>` around it. */
function inheritingPen(options: PenOptions): PEN {
  return penOf(Object.fromEntries(Object.entries(options).filter(([, value]) => value !== false)));
}

/** A text that is read and broken as Ink does it. */
export class InkBlock<Owner> extends TextBlock<Owner> {
  private constructor(
    text: string,
    spans: readonly Span<Owner>[],
    isAscii: boolean,
    private readonly mode: Wrap | undefined,
  ) {
    super(text, spans, isAscii);
  }

  /** `coded` may hold colour codes and links. */
  static read<Owner>(coded: string, mode: Wrap | undefined, owner: Owner): InkBlock<Owner> {
    if (isPrintableAscii(coded)) return new InkBlock<Owner>(coded, NO_SPANS, true, mode);
    if (coded.search(CONTROLS) < 0)
      return new InkBlock<Owner>(cleanText(coded), NO_SPANS, false, mode);
    const runs: Run<Owner>[] = [];
    const add = (text: string, pen: PEN): unknown =>
      runs.push({ text: text.replace(CONTROLS, ""), pen, ansi: false, owner });
    readAnsi(coded.replaceAll("\x9b", "\x1b["), add, inheritingPen);
    const [text, spans] = joinRuns(runs);
    return new InkBlock(text, spans, isPrintableAscii(text), mode);
  }

  /** Whether it is one row, with nothing cut, in `room` columns. An empty text has no row. */
  isWholeIn(room: number): boolean {
    return this.fitsIn(room) && this.text !== "";
  }

  sizeIn(room: number): Size {
    if (this.text === "") return { width: 0, height: 0 };
    if (this.fitsIn(room)) return { width: this.naturalWidth, height: 1 };
    const lines = this.linesIn(room, "wrap");
    if (!this.mode?.startsWith("truncate")) return { width: lines.widest, height: lines.length };
    // A text that is cut down to nothing has no row.
    const isGone = lines.length === 1 && lines.widest === 0;
    // One that is cut takes all its room, even if a wide character leaves a cell over.
    return { width: Math.min(this.naturalWidth, room), height: isGone ? 0 : lines.length };
  }

  /** `TextBlock` would read and break the added text by our rules, not by Ink's. */
  override continuedAs(): null {
    return null;
  }

  override reread(coded: string): TextBlock<unknown> {
    return InkBlock.read(coded, undefined, null);
  }

  /** An ellipsis at either end takes the pen of the character beside it. One in the middle has none. */
  override ellipsisPen({ start, end, cut }: Line): PEN {
    if (cut === null || this.mode === "truncate-middle") return NO_PEN;
    const index = this.mode === "truncate-start" ? cut.end : cut.start - 1;
    return (index >= start && index < end && this.spans[spanAt(this.spans, index)]?.pen) || NO_PEN;
  }

  protected override breakInto(room: number): Lines {
    return breakAsInk(this.text, room, this.mode);
  }
}

/** The characters of a row that lie wholly between two columns, with their colour codes. */
export function sliceCoded(row: string, from: number, to: number): string {
  const block = InkBlock.read(row, undefined, null);
  const { text } = block;
  const shown = fit(text, 0, text.length, to);
  if (from === 0 && shown.end === text.length) return row;
  const start = from === 0 ? 0 : clusterEnd(text, fit(text, 0, shown.end, from - 1).end);
  return start < shown.end ? codedLine(block, { ...shown, start }) : "";
}

import { ColoredLines, type Coloring } from "../code/segments.js";
import type { Extent, Span } from "../shared/span.js";
import { changedWords } from "./compare.js";
import type { FileHeader } from "./file-header.js";
import type { Hunk, PatchLine, PatchPart, Remark } from "./patch.js";

/** A line of a hunk. Its colours and its changed words are found only if it comes to be shown. */
export class HunkLine {
  /** The line that it replaced, or that replaced it. */
  partner: HunkLine | undefined;
  private changed: readonly Extent[] | undefined;

  constructor(
    readonly source: PatchLine,
    private readonly side: ColoredLines,
    private readonly index: number,
  ) {}

  get coloredSpans(): readonly Span[] {
    return this.side.spansOf(this.index);
  }

  get changedWords(): readonly Extent[] {
    const { partner } = this;
    if (partner === undefined) return [];
    if (this.changed !== undefined) return this.changed;
    if (this.source.sign === "+")
      this.changed = changedWords(partner.source.text, this.source.text)[1];
    else [this.changed, partner.changed] = changedWords(this.source.text, partner.source.text);
    return this.changed;
  }
}

export interface FileRow {
  readonly kind: "file";
  readonly header: FileHeader;
  readonly hasGap: boolean;
  added: number;
  removed: number;
}

/** `at` is the line of the patch that a row shows. */
export type DiffRow = RowBody & { readonly at: number };

type RowBody =
  | FileRow
  | (Remark & { readonly hasGap: boolean })
  | { readonly kind: "hunk"; readonly text: string }
  | { readonly kind: "unified"; readonly line: HunkLine; readonly digits: number }
  | {
      readonly kind: "split";
      readonly left?: HunkLine;
      readonly right?: HunkLine;
      readonly digits: number;
    };

/** The lines of a hunk in groups: one line that both texts have, or some removed and some added. */
function groupsOf({ lines }: Hunk, coloring: Coloring): [left: HunkLine[], right: HunkLine[]][] {
  const sideWithout = (sign: string): ColoredLines =>
    new ColoredLines(
      lines.flatMap((line) => (line.sign === sign ? [] : line.text)),
      coloring,
    );
  const [before, after] = [sideWithout("+"), sideWithout("-")];
  const groups: [HunkLine[], HunkLine[]][] = [];
  for (const [at, line] of lines.entries()) {
    const previous = lines[at - 1]?.sign ?? " ";
    if (line.sign === " " || previous === " " || (previous === "+" && line.sign === "-"))
      groups.push([[], []]);
    const [left, right] = groups[groups.length - 1];
    if (line.sign !== "+")
      left.push(new HunkLine(line, before, line.oldNumber - lines[0].oldNumber));
    if (line.sign !== "-")
      right.push(new HunkLine(line, after, line.newNumber - lines[0].newNumber));
  }
  return groups;
}

/** Makes partners of the first removed line and the first added one, and so on. */
function pairUp(removed: readonly HunkLine[], added: readonly HunkLine[]): void {
  for (let at = 0; at < Math.min(removed.length, added.length); at++) {
    removed[at].partner = added[at];
    added[at].partner = removed[at];
  }
}

function* rowsOfHunk(
  hunk: Hunk,
  coloring: Coloring,
  isSplit: boolean,
  digits: number,
): Generator<DiffRow> {
  for (const [left, right] of groupsOf(hunk, coloring)) {
    const isShared = left[0]?.source.sign === " ";
    if (!isShared) pairUp(left, right);
    if (isSplit) {
      for (let at = 0; at < Math.max(left.length, right.length); at++) {
        const { source } = left[at] ?? right[at];
        yield { kind: "split", at: source.at, left: left[at], right: right[at], digits };
      }
    } else {
      for (const line of isShared ? right : left.concat(right))
        yield { kind: "unified", at: line.source.at, line, digits };
    }
  }
}

function digitsIn(parts: readonly PatchPart[]): number {
  const highest = parts.reduce((most, part) => {
    const last = part.kind === "hunk" ? part.lines.at(-1) : undefined;
    if (last === undefined) return most;
    return Math.max(
      most,
      last.sign === "+" ? last.oldNumber - 1 : last.oldNumber,
      last.sign === "-" ? last.newNumber - 1 : last.newNumber,
    );
  }, 0);
  return String(highest).length;
}

/** The rows of a patch. With no language, each file's name gives its own. */
export function rowsOf(
  parts: readonly PatchPart[],
  coloring: Coloring,
  isSplit: boolean,
): DiffRow[] {
  const rows: DiffRow[] = [];
  const digits = digitsIn(parts);
  let file: (FileRow & DiffRow) | undefined;
  for (const [at, part] of parts.entries()) {
    const previous = parts[at - 1];
    const followsBlank =
      previous === undefined || (previous.kind === "remark" && previous.text === "");
    if (part.kind === "remark") {
      rows.push({
        ...part,
        hasGap: !followsBlank && previous.kind !== "remark" && part.text !== "",
      });
    } else if (part.kind === "file") {
      file = {
        kind: "file",
        at: part.at,
        header: part,
        hasGap: !followsBlank,
        added: 0,
        removed: 0,
      };
      rows.push(file);
    } else {
      rows.push({ kind: "hunk", at: part.at, text: part.header });
      const language = coloring.language || (file?.header.newName ?? file?.header.oldName ?? "");
      for (const row of rowsOfHunk(part, { ...coloring, language }, isSplit, digits))
        rows.push(row);
      if (file === undefined) continue;
      file.added += part.lines.filter((line) => line.sign === "+").length;
      file.removed += part.lines.filter((line) => line.sign === "-").length;
    }
  }
  return rows;
}

export function titleOf({ oldName, newName }: FileHeader, arrow = "→"): string {
  if (oldName === null || newName === null || oldName === newName) return newName ?? oldName ?? "";
  return `${oldName} ${arrow} ${newName}`;
}

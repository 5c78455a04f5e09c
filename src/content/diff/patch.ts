// The `diff` package can read a patch too, but drops what lies between the files, such as the
// messages of `git log -p`, and the name of the function after a hunk's "@@".

import { type FileHeader, readFileHeader } from "./file-header.js";

export interface PatchLine {
  /** Its line in the patch. */
  readonly at: number;
  readonly sign: " " | "-" | "+";
  text: string;
  /** Its numbers in the old text and in the new. For one that it is not in, that of the next line. */
  readonly oldNumber: number;
  readonly newNumber: number;
  hasNoNewline: boolean;
}

export interface Hunk {
  readonly kind: "hunk";
  /** Its "@@" line. */
  readonly header: string;
  readonly lines: readonly PatchLine[];
}

/** A line that is no part of any file's changes. */
export interface Remark {
  readonly kind: "remark";
  readonly text: string;
}

/** `at` is the line of the patch that a part starts on. */
export type PatchPart = (FileHeader | Hunk | Remark) & { readonly at: number };

const HUNK_HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;
/** After a hunk, such a line means that its counts were wrong. "-- " starts a mail's signature. */
const STRAY_CHANGE = /^(?!-- ?$|---$|--- )[-+]/;

const withoutReturn = (line: string): string => line.replace(/\r$/, "");

/** A CR at the end of every line is just how they end. Any other is a change to be seen. */
function showReturns(lines: readonly PatchLine[]): void {
  const allEndInReturn = lines.every((line) => line.hasNoNewline || line.text.endsWith("\r"));
  for (const line of lines) {
    line.text = (allEndInReturn ? withoutReturn(line.text) : line.text).replaceAll("\r", "^M");
  }
}

/** The hunk whose header is line `start` and the line after it, or null if it is damaged. */
function readHunk(source: readonly string[], start: number): [Hunk, number] | null {
  const match = HUNK_HEADER.exec(source[start]);
  if (match === null) return null;
  const [oldStart, oldCount, newStart, newCount] = match.slice(1).map((part) => Number(part ?? 1));
  const lines: PatchLine[] = [];
  let [oldNumber, newNumber] = [oldStart, newStart];
  let at = start + 1;
  while (oldNumber < oldStart + oldCount || newNumber < newStart + newCount) {
    const line = source[at];
    // Mailers and editors take the space off an empty line.
    const isEmpty = line === "" || line === "\r";
    const sign = isEmpty ? " " : line?.[0];
    if (sign !== " " && sign !== "-" && sign !== "+") return null;
    const hasNoNewline = source[at + 1]?.startsWith("\\ ") ?? false;
    lines.push({
      at,
      sign,
      text: isEmpty ? line : line.slice(1),
      oldNumber,
      newNumber,
      hasNoNewline,
    });
    at += hasNoNewline ? 2 : 1;
    if (sign !== "+") oldNumber++;
    if (sign !== "-") newNumber++;
  }
  const isTooMany = oldNumber > oldStart + oldCount || newNumber > newStart + newCount;
  if (isTooMany || STRAY_CHANGE.test(withoutReturn(source[at] ?? ""))) return null;
  showReturns(lines);
  return [{ kind: "hunk", header: withoutReturn(source[start]), lines }, at];
}

/** The part that starts at line `start` and the line after it, or null if it is damaged. */
function readPart(
  source: readonly string[],
  start: number,
): [FileHeader | Hunk | Remark, number] | null {
  if (source[start].startsWith("@@ ")) return readHunk(source, start);
  const file = readFileHeader(source, start);
  if (file === null) return [{ kind: "remark", text: withoutReturn(source[start]) }, start + 1];
  const [, next] = file;
  const lacksHunk = source[next - 1].startsWith("+++ ") && !source[next]?.startsWith("@@ ");
  return lacksHunk ? null : file;
}

/** The parts of a patch in the unified format, or null if it is damaged. */
export function readPatch(patch: string): PatchPart[] | null {
  const source = patch.replace(/^\ufeff/, "").split("\n");
  if (source.at(-1) === "") source.pop();
  const parts: PatchPart[] = [];
  for (let at = 0; at < source.length; ) {
    const found = readPart(source, at);
    if (found === null) return null;
    const [part, next] = found;
    parts.push({ ...part, at });
    at = next;
  }
  return parts;
}

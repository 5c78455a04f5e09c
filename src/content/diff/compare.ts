import { diffArrays, structuredPatch } from "diff";
import { textWidth } from "../../reconciler/index.js";
import { MAX_LINE_LENGTH } from "../shared/limits.js";
import type { Extent } from "../shared/span.js";

/** In milliseconds. Texts that take longer to compare show as all removed and all added. */
const TIMEOUT = 1000;
const MOST_CHANGED_WORDS = 60;
/** Lines with less than this share in common are unrelated, and marking them would only be noise. */
const LEAST_LIKENESS = 0.25;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*|\s+|[^\p{L}\p{N}_\s]+/gu;
/** Scripts that put no spaces between words, where only a dictionary can find them. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function signed(text: string, sign: string): string[] {
  const lines = text.split("\n").map((line) => sign + line);
  return lines.at(-1) === sign ? lines.slice(0, -1) : [...lines, "\\ No newline at end of file"];
}

function replacingAll(before: string, after: string): string {
  const [removed, added] = [signed(before, "-"), signed(after, "+")];
  const count = (lines: string[]): number => lines.filter((line) => line[0] !== "\\").length;
  return [`@@ -1,${count(removed)} +1,${count(added)} @@`].concat(removed, added).join("\n");
}

/** The hunks of a patch from one text to another. */
export function compareTexts(before: string, after: string, context: number): string {
  const options = { context, timeout: TIMEOUT };
  const patch = structuredPatch("", "", before, after, "", "", options);
  if (patch === undefined) return replacingAll(before, after);
  const range = (start: number, count: number): string =>
    `${count === 0 ? start - 1 : start},${count}`;
  const hunks = patch.hunks.map(({ oldStart, oldLines, newStart, newLines, lines }) =>
    [`@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`].concat(lines).join("\n"),
  );
  return hunks.join("\n");
}

let segmenter: Intl.Segmenter | undefined;

/** Words and spaces, and each mark of punctuation alone. No piece ends inside a character. */
function wordsOf(line: string): string[] {
  return (line.match(WORD) ?? []).flatMap((word) => {
    if (/^[!-/:-@[-^`{-~]+$/.test(word)) return [...word];
    if (!UNSPACED.test(word)) return word;
    segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
    return Array.from(segmenter.segment(word), ({ segment }) => segment);
  });
}

/** Adds a range, and joins it to the last if only a space lies between. */
function extend(ranges: Extent[], line: string, start: number, end: number): void {
  const last = ranges.at(-1);
  const joins = last !== undefined && line.slice(last[1], start).trim() === "";
  ranges.splice(joins ? -1 : ranges.length, 1, [joins ? last[0] : start, end]);
}

const inkOf = (text: string): number => textWidth(text.replace(/\s/g, ""));

/** Where a line and the one that replaced it differ, in each of them. */
export function changedWords(before: string, after: string): [removed: Extent[], added: Extent[]] {
  if (Math.max(before.length, after.length) > MAX_LINE_LENGTH) return [[], []];
  const limits = { maxEditLength: MOST_CHANGED_WORDS, timeout: TIMEOUT };
  const changes = diffArrays(wordsOf(before), wordsOf(after), limits) ?? [];
  const [removed, added]: Extent[][] = [[], []];
  let [oldAt, newAt, shared] = [0, 0, 0];
  for (const change of changes) {
    const text = change.value.join("");
    if (change.removed) extend(removed, before, oldAt, oldAt + text.length);
    else if (change.added) extend(added, after, newAt, newAt + text.length);
    else shared += inkOf(text);
    if (!change.added) oldAt += text.length;
    if (!change.removed) newAt += text.length;
  }
  const shorter = Math.min(inkOf(before), inkOf(after));
  return shared >= LEAST_LIKENESS * shorter ? [removed, added] : [[], []];
}

import { nextBoundary, previousBoundary } from "./clusters.js";
import type { Draft, Motion } from "./draft.js";
import type { Readable } from "./spliced-text.js";

/** Scripts that put no blanks between words, where only a dictionary can find them. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** How much text on each side of an index the dictionary is shown. */
const CONTEXT = 64;

let segmenter: Intl.Segmenter | undefined;

type Test = (cluster: string) => boolean;

const isWord: Test = (cluster) => /^[\p{L}\p{N}_]/u.test(cluster);
const isBlank: Test = (cluster) => /^\s/.test(cluster);
const not =
  (test: Test): Test =>
  (cluster) =>
    !test(cluster);

/** Whether a word begins at `index` with no blank to show it. */
function isUnspacedBreak(text: Readable, index: number): boolean {
  const after = text.slice(index, nextBoundary(text, index));
  const before = text.slice(previousBoundary(text, index), index);
  if (!isWord(after) || !UNSPACED.test(before + after)) return false;
  const start = Math.max(0, index - CONTEXT);
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const words = segmenter.segment(text.slice(start, index + CONTEXT));
  return words.containing(index - start)?.index === index - start;
}

/** Goes by `step` over the clusters that pass `test`, as far as the end of one word. */
const skipping =
  (step: Motion, test: Test): Motion =>
  (text, caret) => {
    let index = caret;
    for (let next = step(text, index); next !== index; next = step(text, index)) {
      if (!test(text.slice(Math.min(index, next), Math.max(index, next)))) break;
      index = next;
      if (isUnspacedBreak(text, index)) break;
    }
    return index;
  };

/** Goes over a gap, if the caret is at one, and then over the word beyond it. */
const overWord =
  (step: Motion, test: Test): Motion =>
  (text, caret) =>
    skipping(step, test)(text, skipping(step, not(test))(text, caret));

export const wordLeft: Motion = overWord(previousBoundary, isWord);
export const wordRight: Motion = overWord(nextBoundary, isWord);
/** Back to the last blank, as Ctrl-W goes in a shell. */
export const blankLeft: Motion = overWord(previousBoundary, not(isBlank));

/** The draft with the word around the caret selected. */
export function selectWord({ text, caret }: Draft): Draft {
  const anchor = isUnspacedBreak(text, caret)
    ? caret
    : skipping(previousBoundary, isWord)(text, caret);
  return { text, anchor, caret: skipping(nextBoundary, isWord)(text, caret) };
}

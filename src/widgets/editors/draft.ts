import { splitClusters } from "../../reconciler/index.js";
import { clusterStart, nextBoundary, previousBoundary, snapForward } from "./clusters.js";

/** A text being edited. What lies between the anchor and the caret is selected. */
export interface Draft {
  readonly text: string;
  readonly caret: number;
  readonly anchor: number;
}

/** Gives the index that a movement leads to. */
export type Motion = (text: string, caret: number) => number;

export const draftAt = (text: string, caret: number): Draft => ({ text, caret, anchor: caret });

export const selectionOf = ({ caret, anchor }: Draft): [start: number, end: number] => [
  Math.min(caret, anchor),
  Math.max(caret, anchor),
];

/** Puts `inserted` in place of a stretch, as far as the text stays within `maxLength` clusters. */
export function replace(
  text: string,
  [start, end]: readonly [number, number],
  inserted: string,
  maxLength = Infinity,
): Draft {
  const after = text.slice(end);
  let before = text.slice(0, start) + inserted;
  if (before.length + after.length > maxLength) {
    const room = Math.max(0, maxLength - splitClusters(after).length);
    const allowed = splitClusters(before).slice(0, room).join("");
    before = before.slice(0, Math.max(start, allowed.length));
  }
  const joined = before + after;
  // What has come together may be one cluster now.
  return draftAt(joined, snapForward(joined, before.length));
}

/** Carries the caret over to a text that the program set: it keeps its distance from the end. */
export function adopt({ text: old, caret }: Draft, text: string): Draft {
  return draftAt(text, clusterStart(text, text.length - (old.length - caret)));
}

export const lineStart: Motion = (text, caret) =>
  caret === 0 ? 0 : text.lastIndexOf("\n", caret - 1) + 1;

export const lineEnd: Motion = (text, caret) => {
  const lineBreak = text.indexOf("\n", caret);
  return lineBreak < 0 ? text.length : clusterStart(text, lineBreak);
};

type Test = (cluster: string) => boolean;

const isWord: Test = (cluster) => /^[\p{L}\p{N}_]/u.test(cluster);
const isBlank: Test = (cluster) => /^\s/.test(cluster);
const not =
  (test: Test): Test =>
  (cluster) =>
    !test(cluster);

/** Goes by `step` over the clusters that pass each test in turn. */
const skipping =
  (step: Motion, ...tests: Test[]): Motion =>
  (text, caret) => {
    let index = caret;
    for (const test of tests) {
      for (let next = step(text, index); next !== index; next = step(text, index)) {
        if (!test(text.substring(index, next))) break;
        index = next;
      }
    }
    return index;
  };

export const wordLeft: Motion = skipping(previousBoundary, not(isWord), isWord);
export const wordRight: Motion = skipping(nextBoundary, not(isWord), isWord);
/** Back to the last blank, as Ctrl-W goes in a shell. */
export const blankLeft: Motion = skipping(previousBoundary, isBlank, not(isBlank));

/** The draft with the word around the caret selected. */
export function selectWord({ text, caret }: Draft): Draft {
  const anchor = skipping(previousBoundary, isWord)(text, caret);
  return { text, anchor, caret: skipping(nextBoundary, isWord)(text, caret) };
}

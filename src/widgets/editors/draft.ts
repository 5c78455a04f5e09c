import { splitClusters } from "../../reconciler/index.js";
import { clusterStart, LINE_FEED, snapForward } from "./clusters.js";
import { type Readable, SplicedText } from "./spliced-text.js";

/** A text being edited. What lies between the anchor and the caret is selected. */
export interface Draft {
  readonly text: SplicedText;
  readonly caret: number;
  readonly anchor: number;
}

/** Gives the index that a movement leads to. */
export type Motion = (text: Readable, caret: number) => number;

export const draftAt = (text: SplicedText, caret: number): Draft => ({
  text,
  caret,
  anchor: caret,
});

/** A draft with the caret at its end. */
export const draftOf = (value: string): Draft => draftAt(new SplicedText(value), value.length);

export const isSameText = (a: Draft, b: Draft): boolean => a.text.value === b.text.value;

export const selectionOf = ({ caret, anchor }: Draft): [start: number, end: number] => [
  Math.min(caret, anchor),
  Math.max(caret, anchor),
];

/** A draft with the given ends, each brought into the text and to the start of its cluster. */
export const selecting = (text: SplicedText, anchor: number, caret: number): Draft => ({
  text,
  anchor: clusterStart(text, anchor),
  caret: clusterStart(text, caret),
});

export const isSameDraft = (a: Draft, b: Draft): boolean =>
  a.caret === b.caret && a.anchor === b.anchor && isSameText(a, b);

/** As much of `inserted` as leaves `text` within `maxLength` clusters, put in place of a stretch. */
function allowedPart(
  text: SplicedText,
  [start, end]: readonly [number, number],
  inserted: string,
  maxLength: number,
): string {
  if (text.length - (end - start) + inserted.length <= maxLength) return inserted;
  const room = Math.max(0, maxLength - splitClusters(text.slice(end, text.length)).length);
  return splitClusters(text.slice(0, start) + inserted)
    .slice(0, room)
    .join("")
    .slice(start);
}

/** Puts `inserted` in place of a stretch, as far as the text stays within `maxLength` clusters. */
export function replace(
  text: SplicedText,
  stretch: readonly [number, number],
  inserted: string,
  maxLength = Infinity,
): Draft {
  const allowed = allowedPart(text, stretch, inserted, maxLength);
  const joined = text.splice(...stretch, allowed);
  // What has come together may be one cluster now.
  return draftAt(joined, snapForward(joined, stretch[0] + allowed.length));
}

/** Carries the caret over to the parent's version of an edit: it keeps its distance from the end. */
export function adopt({ text: old, caret }: Draft, text: SplicedText): Draft {
  return draftAt(text, clusterStart(text, text.length - (old.length - caret)));
}

export const lineStart: Motion = (text, caret) => {
  let index = caret;
  while (index > 0 && text.charCodeAt(index - 1) !== LINE_FEED) index--;
  return index;
};

export const lineEnd: Motion = (text, caret) => {
  let index = caret;
  while (index < text.length && text.charCodeAt(index) !== LINE_FEED) index++;
  return clusterStart(text, index);
};

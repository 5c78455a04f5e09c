import type { HostNode } from "../nodes/host-node.js";
import type { Part, SpokenLine } from "./line.js";
import { headOf, isChoice, livenessOf } from "./roles.js";

const CHOSEN = ["selected", "checked"];
/** No clean text has one, so it can mark where a region begins. */
const MARK = "\0";

// ✓, ✗, ! and the like count as words. As constants, these patterns would slow every app's start.
const wordsOf = (gist: string): string => gist.replace(/(?!\p{L})[^✓✔✗✘✖×!?]/gu, "");
const wordsAndNumbersOf = (gist: string): string =>
  gist.replace(/(?!\p{L}|\p{N})[^✓✔✗✘✖×!?]/gu, "");

const ids = new WeakMap<HostNode, number>();
let lastId = 0;

function markOf(region: HostNode): string {
  if (!ids.has(region)) ids.set(region, ++lastId);
  return `${MARK}${ids.get(region)}${MARK}`;
}

export const isQuiet = ({ region }: Part): boolean => livenessOf(region) === "off";

/**
 * What counts of a line when it is compared with another: neither its spacing, nor what a quiet
 * region says. With `isCleared`, that of the same line once its choices have been cleared.
 */
export function gistOf(line: SpokenLine, isCleared = false): string {
  const words = line.map((part, index) => {
    const { text, node, isHead, region } = part;
    // A new region is news even if an old one said the same.
    const mark = region === null || region === line[index - 1]?.region ? "" : markOf(region);
    if (isQuiet(part)) return mark;
    return mark + (isCleared && isHead && isChoice(node) ? headOf(node, CHOSEN) : text);
  });
  return words.join("").replace(/\s+/g, " ").trim();
}

/** Whether two gists differ only in numbers and symbols, as a clock's or a spinner's do. */
export function isTick(before: string, after: string): boolean {
  return wordsOf(before) === wordsOf(after);
}

/** Whether they differ only in symbols, as the frames of a spinner do. */
export function isTurn(before: string, after: string): boolean {
  return wordsAndNumbersOf(before) === wordsAndNumbersOf(after);
}

/** What has been added to the end of `before`, or "" if it has changed in another way. */
export function growthOf(before: string, after: string): string {
  const more = after.startsWith(before) ? after.slice(before.length) : "";
  // From 1 to 10 is another number, not a 0 more.
  return /\d$/.test(before) && /^\d/.test(more) ? "" : more;
}

/** Counts gists, so that a line which comes a second time is news. */
export class Gists {
  private readonly counts = new Map<string, number>();

  add(gist: string): void {
    this.counts.set(gist, (this.counts.get(gist) ?? 0) + 1);
  }

  has(gist: string): boolean {
    return this.counts.has(gist);
  }

  /** Uses up one of `gist`. Tells whether there was one. */
  take(gist: string): boolean {
    const count = this.counts.get(gist) ?? 0;
    if (count > 0) this.counts.set(gist, count - 1);
    return count > 0;
  }
}

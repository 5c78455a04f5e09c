// All that needs a table of Unicode. The build defers this file to its first call: see
// scripts/deferred-loading.js. So it exports only functions, and imports nothing of ours.
import { eastAsianWidth, eastAsianWidthType } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";

const INVISIBLE = /^[\p{Mn}\p{Me}\p{Cf}\p{Zl}\p{Zp}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const EMOJI = /^\p{Emoji}/u;

/** The columns of a code point that is no control: 0 for marks and format characters. */
export function tabledWidth(code: number): number {
  return INVISIBLE.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}

export function isTabledAsAmbiguous(code: number): boolean {
  return eastAsianWidthType(code) === "ambiguous";
}

/** Whether `cluster` starts with a character that can be an emoji. */
export function isEmoji(cluster: string): boolean {
  return EMOJI.test(cluster);
}

export function clustersOf(text: string): IterableIterator<string> {
  return splitGraphemes(text);
}

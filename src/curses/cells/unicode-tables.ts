// All that needs a table of Unicode. The build defers this file to its first call: see
// scripts/deferred-loading.js. So it exports only functions, and imports nothing of ours.
import { eastAsianWidth, eastAsianWidthType } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";

const INVISIBLE = /^[\p{Mn}\p{Me}\p{Cf}\p{Zl}\p{Zp}\u1160-\u11ff\ud7b0-\ud7ff]/u;
/** The ranges hold the narrow characters below U+10000 that came after Unicode 14. */
const NEW_OR_UNASSIGNED =
  /[\p{Cn}\u088f\u0c5c\u0cdc\u1b4e\u1b4f\u1b7f\u1c89\u1c8a\u20c1\u2427-\u2429\u2b96\ua7cb-\ua7dc\ua7f1\ufbc3-\ufbd2\ufd90\ufd91\ufdc8-\ufdce]/u;
const EMOJI = /^\p{Emoji}/u;

/** The columns of a code point that is no control: 0 for marks and format characters. */
export function tabledWidth(code: number): number {
  return INVISIBLE.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}

export function isTabledAsAmbiguous(code: number): boolean {
  return eastAsianWidthType(code) === "ambiguous";
}

/** Whether a terminal may not know `code`, in which case tmux gives it no column. */
export function isNewOrUnassigned(code: number): boolean {
  return NEW_OR_UNASSIGNED.test(String.fromCharCode(code));
}

/** Whether `cluster` starts with a character that can be an emoji. */
export function isEmoji(cluster: string): boolean {
  return EMOJI.test(cluster);
}

export function graphemesOf(text: string): IterableIterator<string> {
  return splitGraphemes(text);
}

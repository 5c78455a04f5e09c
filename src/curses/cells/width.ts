import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";

const NOT_PRINTABLE_ASCII = /[^\x20-\x7e]/;
// Building these classes takes milliseconds, which a program with plain text never pays.
let classes: { invisible: RegExp; emoji: RegExp } | undefined;
const characterClasses = (): NonNullable<typeof classes> => {
  classes ??= {
    invisible: /^[\p{Mn}\p{Me}\p{Cf}\p{Zl}\p{Zp}\u1160-\u11ff\ud7b0-\ud7ff]/u,
    emoji: /^\p{Emoji}/u,
  };
  return classes;
};

/** Width plus one of each code point met so far below the supplementary ideographs. */
const knownWidths = new Uint8Array(0x20000);

/** Whether `code` is a C0 or C1 control, or DEL. */
export function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

const isRegionalIndicator = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;

function lookUpWidth(code: number): number {
  // Latin-1 (the soft hyphen too, as in wcwidth) and line drawing need no table.
  if (code < 0x300 || (code >= 0x2500 && code < 0x25a0)) return isControl(code) ? 0 : 1;
  return characterClasses().invisible.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code);
}

/** The columns that one code point takes alone: 0 for marks, format characters and controls. */
export function codePointWidth(code: number): number {
  if (code >= knownWidths.length) return lookUpWidth(code);
  knownWidths[code] ||= lookUpWidth(code) + 1;
  return knownWidths[code] - 1;
}

/** The columns that one grapheme cluster takes: 0, 1 or 2. */
export function clusterWidth(cluster: string): number {
  const base = cluster.codePointAt(0) ?? 0;
  const baseWidth = codePointWidth(base);
  if (baseWidth === 2 || cluster.length === (base > 0xffff ? 2 : 1)) return baseWidth;
  if (isRegionalIndicator(base)) return 2;
  if (/[\ufe0f\u{1f3fb}-\u{1f3ff}]/u.test(cluster) && characterClasses().emoji.test(cluster)) {
    return 2;
  }
  // Spacing marks and conjuncts take room of their own, up to the two columns a cell can span.
  let width = 0;
  for (const character of cluster) width += codePointWidth(character.codePointAt(0) ?? 0);
  return Math.min(width, 2);
}

/** Whether every character of `text` is one printable column, which needs no segmenting. */
export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text);
}

/** Common code points that never join a neighbour of their own kind into one cluster. */
function standsAlone(code: number): boolean {
  if (code < 0x483) return code < 0x300 ? code !== 0x0d : code >= 0x370;
  if (code < 0x302a) return code >= 0x2e00 || (code >= 0x2100 && code < 0x2c00);
  if (code < 0xa4d0) return code >= 0x3041 && code !== 0x3099 && code !== 0x309a;
  if (code < 0xff9e) return code >= 0xff01 || (code >= 0xac00 && code <= 0xd7a3);
  return code >= 0x1f300 && code < 0x1fb00 && (code < 0x1f3fb || code > 0x1f3ff);
}

/** Where the grapheme cluster that begins at `start` ends. */
export function clusterEnd(text: string, start: number): number {
  const code = text.codePointAt(start) ?? 0;
  const next = start + (code > 0xffff ? 2 : 1);
  if (next >= text.length) return next;
  if (standsAlone(code) && standsAlone(text.codePointAt(next) ?? 0)) return next;
  return start + (splitGraphemes(text.slice(start)).next().value?.length ?? 1);
}

/** The columns that the cluster from `start` to `end` takes. */
export function clusterWidthAt(text: string, start: number, end: number): number {
  const code = text.codePointAt(start) ?? 0;
  const isSingle = end - start === (code > 0xffff ? 2 : 1);
  return isSingle ? codePointWidth(code) : clusterWidth(text.slice(start, end));
}

/** Splits `text` into grapheme clusters: what a reader takes for single characters. */
export function splitClusters(text: string): string[] {
  return isPrintableAscii(text) ? text.split("") : [...splitGraphemes(text)];
}

/** The columns that one line of `text` takes. */
export function textWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  let width = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start);
    width += clusterWidthAt(text, start, end);
  }
  return width;
}

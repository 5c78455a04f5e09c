import { graphemesOf, isEmoji, isTabledAsAmbiguous, tabledWidth } from "./unicode-tables.js";

const NOT_PRINTABLE_ASCII = /[^\x20-\x7e]/;

/** Width plus one of each code point met so far below the supplementary ideographs. */
const knownWidths = new Uint8Array(0x20000);

let isAmbiguousWide = false;

/** Sets the columns that text gives ambiguous characters, such as ① and Greek letters, from now on. */
export function setAmbiguousWidth(width: 1 | 2 | undefined): void {
  isAmbiguousWide = width === 2;
}

/** Whether `code` draws a line or a block. Those fill one cell, whatever the terminal makes of them. */
export const isLineOrBlock = (code: number): boolean => code >= 0x2500 && code < 0x25a0;

/** Whether `code` is narrow, but wide on terminals that are set up for East Asian text. */
export function isAmbiguous(code: number): boolean {
  return code > 0xa0 && codePointWidth(code) === 1 && isTabledAsAmbiguous(code);
}

/** Whether `code` is a C0 or C1 control, or DEL. */
export function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

const isRegionalIndicator = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;

function lookUpWidth(code: number): number {
  // Latin-1 (the soft hyphen too, as in wcwidth) and line drawing need no table.
  if (code < 0x300 || isLineOrBlock(code)) return isControl(code) ? 0 : 1;
  return tabledWidth(code);
}

/** The columns that one code point takes alone: 0 for marks, format characters and controls. */
export function codePointWidth(code: number): number {
  if (code >= knownWidths.length) return lookUpWidth(code);
  knownWidths[code] ||= lookUpWidth(code) + 1;
  return knownWidths[code] - 1;
}

/** `codePointWidth`, with ambiguous characters as `setAmbiguousWidth` has them. */
function columnsOf(code: number): number {
  return isAmbiguousWide && isAmbiguous(code) && !isLineOrBlock(code) ? 2 : codePointWidth(code);
}

const unitsOf = (code: number): number => (code > 0xffff ? 2 : 1);

export const isSkinTone = (code: number): boolean => code >= 0x1f3fb && code <= 0x1f3ff;

/** Whether `code` is one of the accents of the European alphabets. */
export const isAccent = (code: number): boolean => code >= 0x300 && code < 0x370;

/** The columns that the one glyph from `start` to `end` takes: 0, 1 or 2. */
export function glyphWidthAt(text: string, start: number, end: number): number {
  const base = text.codePointAt(start) ?? 0;
  let width = columnsOf(base);
  // Spacing marks and conjuncts take room of their own.
  for (let at = start + unitsOf(base); at < end && width < 2; ) {
    const code = text.codePointAt(at) ?? 0;
    const widensEmoji = code === 0xfe0f || isSkinTone(code);
    if (isRegionalIndicator(base) || (widensEmoji && isEmoji(text.slice(start, end)))) return 2;
    width += columnsOf(code);
    at += unitsOf(code);
  }
  return Math.min(width, 2);
}

/** The columns that one glyph takes. A cluster that needs more than two is cut by `glyphEnd`. */
export function clusterWidth(cluster: string): number {
  return glyphWidthAt(cluster, 0, cluster.length);
}

/**
 * Where the glyph that begins at `start` ends, in a cluster that goes on to `end`. A glyph spans
 * two cells at most, so a long conjunct, as in "हिन्दी", is cut: after a virama, if it has one.
 */
export function glyphEnd(text: string, start: number, end: number): number {
  if (end - start <= unitsOf(text.codePointAt(start) ?? 0)) return end;
  let afterMark = start;
  for (let at = start, width = 0, last = 1; at < end; ) {
    const code = text.codePointAt(at) ?? 0;
    const more = columnsOf(code);
    if (more > 0 && last === 0 && width > 0) afterMark = at;
    width += more;
    if (width > 2 && isEmoji(text.slice(start, start + 2))) return end;
    if (width > 2) return afterMark > start ? afterMark : at;
    last = more;
    at += unitsOf(code);
  }
  return end;
}

/** The glyphs that `cluster` is drawn as: nearly always itself alone. */
export function splitGlyphs(cluster: string): string[] {
  const glyphs: string[] = [];
  for (let start = 0, end = 0; start < cluster.length; start = end) {
    end = glyphEnd(cluster, start, cluster.length);
    glyphs.push(cluster.slice(start, end));
  }
  return glyphs;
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
  return code >= 0x1f300 && code < 0x1fb00 && !isSkinTone(code);
}

/** Where the grapheme cluster that begins at `start` ends. */
export function clusterEnd(text: string, start: number): number {
  const code = text.codePointAt(start) ?? 0;
  const next = start + unitsOf(code);
  if (next >= text.length) return next;
  if (standsAlone(code) && standsAlone(text.codePointAt(next) ?? 0)) return next;
  const end = letterEnd(text, start);
  if (end > start) return end;
  return start + (graphemesOf(text.slice(start)).next().value?.length ?? 1);
}

/** The columns that the cluster from `start` to `end` takes, in all its glyphs. */
export function clusterWidthAt(text: string, start: number, end: number): number {
  const code = text.codePointAt(start) ?? 0;
  if (end - start === unitsOf(code)) return columnsOf(code);
  let width = 0;
  for (let at = start, next = start; at < end; at = next) {
    next = glyphEnd(text, at, end);
    width += glyphWidthAt(text, at, next);
  }
  return width;
}

/** Splits `text` into grapheme clusters: what a reader takes for single characters. */
export function splitClusters(text: string): string[] {
  return isPrintableAscii(text) ? text.split("") : [...graphemesOf(text)];
}

/**
 * Where the cluster at `start` ends if it is ASCII with any accents, and so one narrow glyph.
 * Otherwise `start`.
 */
export function letterEnd(text: string, start: number): number {
  const code = text.charCodeAt(start);
  if (code < 0x20 || code >= 0x7f) return start;
  for (let end = start + 1; end < text.length; end++) {
    const next = text.charCodeAt(end);
    if (!isAccent(next)) return next < 0x300 ? end : start;
  }
  return text.length;
}

/** The columns that one line of `text` takes. */
export function textWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  let width = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = letterEnd(text, start);
    const isLetter = end > start;
    if (!isLetter) end = clusterEnd(text, start);
    width += isLetter ? 1 : clusterWidthAt(text, start, end);
  }
  return width;
}

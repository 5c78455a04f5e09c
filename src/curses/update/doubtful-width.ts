import { isEmoji, isNewOrUnassigned } from "../cells/unicode-tables.js";
import {
  codePointWidth,
  isAccent,
  isAmbiguous,
  isLineOrBlock,
  isSkinTone,
} from "../cells/width.js";
import type { Features } from "../terminal/features.js";
import type { Traits } from "../terminal/known-terminals.js";

const SOFT_HYPHEN = 0xad;
const FIRST_UNASSIGNED = 0x378;
/** Where a sequence of emoji can be cut and leave an emoji: before a joiner or a skin tone. */
const BETWEEN_EMOJI = /(?=[\u200d\u{1f3fb}-\u{1f3ff}])/u;

const SETTLED = 1;
const DOUBTFUL = 2;
/** What the tables have said of each narrow code point met so far. */
const verdicts = new Uint8Array(0x10000);

/** Ideographs, kana, Hangul and full-width forms, which every terminal draws wide. */
function isLongWide(code: number): boolean {
  return (
    (code >= 0x4e00 && code <= 0x9fff) ||
    (code >= 0x3000 && code <= 0x30ff) ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0x3400 && code <= 0x4dbf) ||
    (code >= 0xff01 && code <= 0xff60)
  );
}

/** A vowel sign or the like, which kitty and GNU screen may give no column even where it stands alone. */
function isSpacingMark(code: number): boolean {
  const isBrahmic = (code >= 0x900 && code < 0x1d00) || (code >= 0xa800 && code < 0xac00);
  return isBrahmic && /\p{Mc}/u.test(String.fromCharCode(code));
}

/**
 * Whether all terminals agree that a code point takes `width` columns. They differ on emoji,
 * which were once narrow, and on whatever is newer than their tables.
 */
export function hasSettledWidth(code: number, width: number): boolean {
  if (width === 2) return isLongWide(code);
  if (code > 0xffff || code === SOFT_HYPHEN || codePointWidth(code) !== 1) return false;
  if (code < FIRST_UNASSIGNED || isLineOrBlock(code)) return true;
  verdicts[code] ||= isSpacingMark(code) || isNewOrUnassigned(code) ? DOUBTFUL : SETTLED;
  return verdicts[code] === SETTLED;
}

/** The form of a cluster that a terminal with these traits draws best. */
export function clusterFor(traits: Traits, cluster: string): string {
  if (traits.misplacesMarks) return cluster.normalize().replace(/(?!^)(?:\p{Mn}|\p{Me})/gu, "");
  // Hangul in parts, as in macOS file names: kitty would give each part columns of its own.
  const code = cluster.charCodeAt(0);
  if (code >= 0x1100 && code < 0x1160) return cluster.normalize();
  return traits.joinsAcrossMoves ? cluster.replace(/(?!^)\u200d+$/, "") : cluster;
}

/** Accents, the vowels of Hebrew, Arabic and Thai, and marks for symbols: all old and of no width. */
// biome-ignore format: a range is its first and last code point
const SETTLED_MARKS = [
  [0x300, 0x34e], [0x350, 0x36f], [0x483, 0x486], [0x591, 0x5bd], [0x64b, 0x655],
  [0xe31, 0xe31], [0xe34, 0xe3a], [0xe47, 0xe4e], [0x20d0, 0x20dc],
];

/** Whether all that follows the first unit of `cluster` is marks to which no terminal gives a column. */
export function hasSettledMarks(cluster: string): boolean {
  for (let i = 1; i < cluster.length; i++) if (!isSettledMark(cluster.charCodeAt(i))) return false;
  return true;
}

function isSettledMark(code: number): boolean {
  for (const range of SETTLED_MARKS) if (code <= range[1]) return code >= range[0];
  return false;
}

/** The columns that the terminal gives a narrow code point; undefined while that is in doubt. */
export function drawnWidthOfNarrow(code: number, features: Features): 1 | 2 | undefined {
  const width = isLineOrBlock(code) ? features.lineWidth : features.ambiguousWidth;
  return width === 1 || !isAmbiguous(code) ? 1 : width;
}

/** Emoji that a terminal draws wide if it draws any so: Unicode 9 widened them all at once. */
export function isEarlyEmoji(code: number): boolean {
  if (code < 0x1f300) return code >= 0x2693 && code <= 0x2b55;
  return code <= 0x1f6c5 && !isSkinTone(code);
}

/** The most columns that any terminal gives a cluster: some draw each of its parts. */
export function widestDrawing(cluster: string): number {
  let columns = 0;
  for (let i = 0; i < cluster.length; i++) {
    const code = cluster.codePointAt(i) ?? 0;
    if (code > 0xffff) i++;
    const mayBeWide = code > 0xffff || codePointWidth(code) === 2 || isAmbiguous(code);
    if (!isAccent(code)) columns += mayBeWide ? 2 : 1;
  }
  return columns;
}

/** Whether `cluster` is made of emoji that some terminals draw one by one. */
export function isEmojiSequence(cluster: string): boolean {
  return BETWEEN_EMOJI.test(cluster.slice(1)) && isEmoji(cluster);
}

/** As much of a sequence of emoji as surely fits in `room` columns, and at least its first. */
export function emojiThatFit(sequence: string, room: number): string {
  const parts = sequence.split(BETWEEN_EMOJI);
  while (parts.length > 1 && widestDrawing(parts.join("")) > room) parts.pop();
  return parts.join("");
}

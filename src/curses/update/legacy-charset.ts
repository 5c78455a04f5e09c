import { acsToAscii, acsToUnicode } from "../cells/line-drawing.js";
import { isLineOrBlock } from "../cells/width.js";
import type { TerminfoEntry } from "../terminfo/entry.js";

/** Marks a byte that belongs to the terminal's alternate character set. */
export const ALTERNATE = 0x100;

const FIRST_BOX = 0x2500;
/** The `ACS_` letter that is nearest to each box-drawing character, of any weight. */
const BOX_LETTERS =
  "qqxxqqxxqqxxllllkkkkmmmmjjjjttttttttuuuuuuuuwwwwwwwwvvvvvvvvnnnnnnnnnnnnnnnn" +
  "qqxxqxlllkkkmmmjjjtttuuuwwwvvvnnnlkjm???qxqxqxqxqxqx";
const QUESTION_MARK = 0x3f;
const NUMBER_SIGN = 0x23;

let lettersByCode: Map<number, number> | undefined;

/** The `ACS_` letter that is nearest to a code point, or 0. */
function letterOf(code: number): number {
  if (lettersByCode === undefined) {
    lettersByCode = new Map();
    for (let letter = 0x21; letter < 0x7f; letter++)
      lettersByCode.set(acsToUnicode(letter), letter);
  }
  const letter = BOX_LETTERS.charCodeAt(code - FIRST_BOX) || (lettersByCode.get(code) ?? 0);
  return letter === QUESTION_MARK ? 0 : letter;
}

/** ASCII for a line, a block or another symbol of curses; any other code point as it is. */
export function asciiStandIn(code: number): number {
  const letter = letterOf(code);
  if (letter !== 0) return acsToAscii(letter);
  return isLineOrBlock(code) ? NUMBER_SIGN : code;
}

/** Finds one byte for each character, on a terminal that does not read UTF-8. */
export class LegacyCharset {
  private readonly alternates = new Map<number, number>();

  constructor(
    entry: TerminfoEntry,
    private readonly hasLatin1: boolean,
  ) {
    // An entry with no switch, as for a PC's font, draws its symbols with plain bytes.
    const pairs = entry.string("acsc") ?? "";
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      this.alternates.set(pairs.charCodeAt(i), pairs.charCodeAt(i + 1) | ALTERNATE);
    }
  }

  /** The byte for a printable code point, perhaps with `ALTERNATE`. */
  byteOf(code: number): number {
    if (code < (this.hasLatin1 ? 0x100 : 0x80)) return code;
    const letter = letterOf(code);
    if (letter === 0) return QUESTION_MARK;
    return this.alternates.get(letter) ?? acsToAscii(letter);
  }
}

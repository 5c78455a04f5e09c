import { acsToAscii, acsToUnicode } from "../cells/line-drawing.js";
import type { TerminfoEntry } from "../terminfo/entry.js";

/** Marks a byte that belongs to the terminal's alternate character set. */
export const ALTERNATE = 0x100;

const FIRST_BOX = 0x2500;
/** The `ACS_` letter that is nearest to each box-drawing character, of any weight. */
const BOX_LETTERS =
  "qqxxqqxxqqxxllllkkkkmmmmjjjjttttttttuuuuuuuuwwwwwwwwvvvvvvvvnnnnnnnnnnnnnnnn" +
  "qqxxqxlllkkkmmmjjjtttuuuwwwvvvnnnlkjm???qxqxqxqxqxqx";
const QUESTION_MARK = 0x3f;

/** Finds one byte for each character, on a terminal that does not read UTF-8. */
export class LegacyCharset {
  private readonly alternates = new Map<number, number>();
  private readonly letters = new Map<number, number>();

  constructor(
    entry: TerminfoEntry,
    private readonly hasLatin1: boolean,
  ) {
    // An entry with no switch, as for a PC's font, draws its symbols with plain bytes.
    const pairs = entry.string("acsc") ?? "";
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      this.alternates.set(pairs.charCodeAt(i), pairs.charCodeAt(i + 1) | ALTERNATE);
    }
    for (let letter = 0x21; letter < 0x7f; letter++) this.letters.set(acsToUnicode(letter), letter);
  }

  /** The byte for a printable code point, perhaps with `ALTERNATE`. */
  byteOf(code: number): number {
    if (code < (this.hasLatin1 ? 0x100 : 0x80)) return code;
    const letter = BOX_LETTERS.charCodeAt(code - FIRST_BOX) || (this.letters.get(code) ?? 0);
    if (letter === 0 || letter === QUESTION_MARK) return QUESTION_MARK;
    return this.alternates.get(letter) ?? acsToAscii(letter);
  }
}

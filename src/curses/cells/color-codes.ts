import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../constants/attributes.js";
import {
  type CellStyle,
  COLOR_INDEXED,
  COLOR_KIND,
  COLOR_RGB,
  COLOR_VALUE,
  PLAIN_STYLE,
  STRIKETHROUGH,
  UNDERLINE_SHAPE,
  UNDERLINE_SHAPE_SHIFT,
} from "./cell.js";

/** The sequences that begin and end one part of a look. */
export type Code = readonly [on: string, off: string];

const sgr = (on: number | string, off: number): Code => [`\x1b[${on}m`, `\x1b[${off}m`];
/** Bold and dim can both be on, and this ends both. */
const NORMAL_WEIGHT = "\x1b[22m";

/** `base` is 30 for a foreground and 40 for a background. */
function colorCode(word: number, base: number): Code | false {
  const value = word & COLOR_VALUE;
  if ((word & COLOR_KIND) === COLOR_RGB) {
    return sgr(`${base + 8};2;${value >> 16};${(value >> 8) & 255};${value & 255}`, base + 9);
  }
  if ((word & COLOR_KIND) !== COLOR_INDEXED) return false;
  if (value >= 16) return sgr(`${base + 8};5;${value}`, base + 9);
  return sgr(value < 8 ? base + value : base + 52 + value, base + 9);
}

/** The codes of a look, from the outermost in, as chalk and Ink nest them. */
export function codesOf({ style, foreground, background, link }: CellStyle): Code[] {
  const shape = (foreground & UNDERLINE_SHAPE) >> UNDERLINE_SHAPE_SHIFT;
  const address = link.replace(/[\0-\x1f\x7f-\x9f]/g, encodeURIComponent);
  const codes: (Code | false | 0)[] = [
    link !== "" && [`\x1b]8;;${address}\x07`, "\x1b]8;;\x07"],
    style & (A_REVERSE | A_STANDOUT) && sgr(7, 27),
    foreground & STRIKETHROUGH && sgr(9, 29),
    style & A_UNDERLINE && sgr(shape === 0 ? 4 : `4:${shape}`, 24),
    style & A_ITALIC && sgr(3, 23),
    style & A_BOLD && sgr(1, 22),
    colorCode(background, 40),
    colorCode(foreground, 30),
    style & A_DIM && sgr(2, 22),
    style & A_BLINK && sgr(5, 25),
    style & A_INVIS && sgr(8, 28),
  ];
  return codes.filter((code) => !!code);
}

/** Builds one line of text with colour codes. It starts and ends plain. */
export class CodedLine {
  private text = "";
  /** The codes in force, in the order that they began. */
  private open: Code[] = [];

  add(text: string, look: CellStyle): void {
    const wanted = codesOf(look);
    const isWanted = ([on]: Code): boolean => wanted.some((code) => code[0] === on);
    // A new colour replaces the old one, which then needs no ending.
    const isReplaced = ([, off]: Code): boolean =>
      off !== NORMAL_WEIGHT && wanted.some((code) => code[1] === off);
    const ended = this.open.filter((code) => !isWanted(code) && !isReplaced(code));
    const offs = new Set(ended.map(([, off]) => off).reverse());
    const kept = this.open.filter((code) => isWanted(code) && !offs.has(code[1]));
    const begun = wanted.filter(([on]) => !kept.some((code) => code[0] === on));
    this.open = [...kept, ...begun];
    this.text += [...offs, ...begun.map(([on]) => on), text].join("");
  }

  end(): string {
    if (this.open.length > 0) this.add("", PLAIN_STYLE);
    return this.text;
  }
}

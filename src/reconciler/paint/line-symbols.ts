import { A_ALTCHARSET, A_CHARTEXT, acsToUnicode, styleOf } from "../../curses/host.js";
import type { BorderCharacters, LineCharacter } from "../props/types.js";
import { cleanText } from "../text/clean.js";

/** What one cell of a border or line holds. */
export interface LineSymbol {
  readonly text: string;
  /** Attributes and a pair, as in a cell. */
  readonly style: number;
  readonly isJoinable: boolean;
}

export type LineSymbols = Record<keyof BorderCharacters, LineSymbol>;

// Single lines are the ACS_ letters, so that `winch` reads back what `box` would have drawn.
const SINGLE_GLYPHS = "┌┬┐├┼┤└┴┘─│";
const SINGLE_LETTERS = "lwktnumvjqx";

const STYLES = {
  single: "┌┐└┘─│",
  double: "╔╗╚╝═║",
  round: "╭╮╰╯─│",
  bold: "┏┓┗┛━┃",
  singleDouble: "╓╖╙╜─║",
  doubleSingle: "╒╕╘╛═│",
  ascii: "++++-|",
  classic: "++++-|",
};

/** The symbol for a box-drawing character. */
export function symbolFor(glyph: string): LineSymbol {
  const letter = SINGLE_LETTERS[SINGLE_GLYPHS.indexOf(glyph)];
  return { text: letter ?? glyph, style: letter ? A_ALTCHARSET : 0, isJoinable: true };
}

/** The character that a symbol, or a cell with this text and style, shows. */
export function glyphOf(text: string, style: number): string {
  return style & A_ALTCHARSET ? String.fromCharCode(acsToUnicode(text.charCodeAt(0))) : text;
}

/** The symbol for a prop; undefined for none, and for the 0 that means the default in curses. */
export function toSymbol(character: LineCharacter | undefined): LineSymbol | undefined {
  if (!character) return undefined;
  const isChtype = typeof character === "number";
  const raw = isChtype ? String.fromCharCode(character & A_CHARTEXT) : character;
  const text = cleanText(raw) === raw && raw !== "\n" ? raw : "\ufffd";
  return { text, style: isChtype ? styleOf(character) : 0, isJoinable: true };
}

const symbolsByStyle = new Map<string, LineSymbols>();

export function lineSymbols(style: keyof typeof STYLES): LineSymbols {
  let symbols = symbolsByStyle.get(style);
  if (symbols === undefined) {
    const [topLeft, topRight, bottomLeft, bottomRight, top, left] = [...STYLES[style]].map(
      symbolFor,
    );
    symbols = { topLeft, topRight, bottomLeft, bottomRight, top, bottom: top, left, right: left };
    symbolsByStyle.set(style, symbols);
  }
  return symbols;
}

import { A_ALTCHARSET, A_CHARTEXT, type cchar_t, PAIR_NUMBER } from "../../curses/host.js";
import type { BorderCharacters, LineCharacter } from "../props/types.js";
import { cleanText } from "../text/clean.js";

export type LineSymbols = Record<keyof BorderCharacters, cchar_t>;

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

/** Single lines are drawn as the `ACS_` letters, so that `winch` reads back what `box` draws. */
const SINGLE_LETTERS = "lkmjqx";

function symbolFor(piece: string): cchar_t {
  const letter = SINGLE_LETTERS[STYLES.single.indexOf(piece)];
  return { text: letter ?? piece, attrs: letter ? A_ALTCHARSET : 0, pair: 0 };
}

/** The symbol for a prop; undefined for none, and for the 0 that means the default in curses. */
export function toSymbol(character: LineCharacter | undefined): cchar_t | undefined {
  if (!character) return undefined;
  const isChtype = typeof character === "number";
  const raw = isChtype ? String.fromCharCode(character & A_CHARTEXT) : character;
  const text = cleanText(raw) === raw && raw !== "\n" ? raw : "\ufffd";
  const attrs = isChtype ? character & ~A_CHARTEXT : 0;
  return { text, attrs, pair: PAIR_NUMBER(attrs) };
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

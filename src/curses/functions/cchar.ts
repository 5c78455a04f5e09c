import { STYLE_ATTRIBUTES } from "../cells/cell.js";
import {
  type CharArgument,
  type cchar_t,
  fromCchar,
  fromChtype,
  isBits,
  toCchar,
  type WideCharArgument,
} from "../cells/character.js";
import { clustersOf, spellByte, spellControl, terminated } from "../cells/printable.js";
import { isControl } from "../cells/width.js";
import type { attr_t } from "../constants/attributes.js";
import { isWithin, MAX_PAIR } from "../constants/limits.js";

/** Makes a complex character of the first grapheme cluster of `text`. */
export function setcchar(text: string, attrs: attr_t = 0, pair = 0, _opts?: null): cchar_t | null {
  if (typeof text !== "string" || !isBits(attrs) || !isWithin(pair, 0, MAX_PAIR)) return null;
  const [cluster = "", ...rest] = clustersOf(terminated(text, -1));
  // As in ncurses, a control stands alone, and empty text loses its attributes.
  if (rest.length > 0 && isControl(cluster.charCodeAt(0))) return null;
  return toCchar(cluster, cluster === "" ? 0 : (attrs & STYLE_ATTRIBUTES) | pair);
}

/** Takes a complex character apart. */
export function getcchar(
  wch: WideCharArgument,
  _opts?: null,
): [text: string, attrs: attr_t, pair: number] | null {
  const character = fromCchar(wch);
  if (character === null) return null;
  const { text, attrs, pair } = toCchar(terminated(character.text, -1), character.style);
  return [text, attrs, pair];
}

function printable(text: string): string {
  const code = text.charCodeAt(0);
  return isControl(code) ? spellControl(code) : text;
}

/** A printable form of `ch`: `^A` for a control, `~A` for a C1 control, `M-A` for a high byte. */
export function unctrl(ch: CharArgument): string | null {
  const character = fromChtype(ch);
  if (character === null) return null;
  const { text } = character;
  return typeof ch === "string" ? printable(text) : (spellByte(text.charCodeAt(0)) ?? text);
}

/** A printable form of a complex character: `^A` for a control, else its text. */
export function wunctrl(wch: WideCharArgument): string | null {
  const character = fromCchar(wch);
  return character && printable(character.text);
}

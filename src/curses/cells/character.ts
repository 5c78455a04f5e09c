import { A_CHARTEXT, A_COLOR, type attr_t, type chtype } from "../constants/attributes.js";
import { isWithin, MAX_PAIR } from "../constants/limits.js";
import { STYLE_ATTRIBUTES, STYLE_PAIR } from "./cell.js";
import { clustersOf } from "./printable.js";

/** A complex character: one grapheme cluster with its attributes and colour pair. */
export interface cchar_t {
  readonly text: string;
  readonly attrs: attr_t;
  readonly pair: number;
}

/** A `chtype` argument: the number, or a string of one character. */
export type CharArgument = chtype | string;
/** A `cchar_t` argument: the object, or a string of one character. */
export type WideCharArgument = cchar_t | string | null | undefined;

/** A checked character argument: one cluster and a cell's style word. */
export interface Character {
  readonly text: string;
  readonly style: number;
}

export const PLAIN_BLANK: Character = { text: " ", style: 0 };

/** Whether `value` fits the 32 bits of a `chtype` or an `attr_t`, signed or not. */
export function isBits(value: number): boolean {
  return isWithin(value, -(2 ** 31), 2 ** 32 - 1);
}

/** The style word for the attributes and the pair in a `chtype`. */
export function styleOf(attrs: attr_t): number {
  return (attrs & STYLE_ATTRIBUTES) | ((attrs & A_COLOR) >> 8);
}

/** The attribute and pair bits of a `chtype` for a style word; a pair over 255 reads as 255. */
export function attrsOf(style: number): attr_t {
  return (style & STYLE_ATTRIBUTES) | Math.min((style & STYLE_PAIR) << 8, A_COLOR);
}

/** A style word with its pair cut to what a `chtype` holds. */
export function narrowStyle(style: number): number {
  return styleOf(attrsOf(style));
}

function oneCluster(text: string, style: number): Character | null {
  if (text.length === 1 && text.charCodeAt(0) < 0xd800) return { text, style };
  const clusters = clustersOf(text);
  return clusters.length === 1 ? { text: clusters[0], style } : null;
}

/** Reads a `chtype` argument; null if it is none. */
export function fromChtype(ch: CharArgument): Character | null {
  if (typeof ch === "string") return oneCluster(ch, 0);
  return isBits(ch) ? { text: String.fromCharCode(ch & A_CHARTEXT), style: styleOf(ch) } : null;
}

/** Reads a `cchar_t` argument; null if it is none. Empty text is C's NUL. */
export function fromCchar(wch: WideCharArgument): Character | null {
  if (typeof wch === "string") return oneCluster(wch, 0);
  if (typeof wch?.text !== "string") return null;
  const { text, attrs, pair } = wch;
  if (!isBits(attrs) || !isWithin(pair, 0, MAX_PAIR)) return null;
  return oneCluster(text || "\0", (attrs & STYLE_ATTRIBUTES) | pair);
}

/** The `cchar_t` for a cluster and a style word. As in ncurses, `attrs` repeats the pair. */
export function toCchar(text: string, style: number): cchar_t {
  return { text, attrs: attrsOf(style), pair: style & STYLE_PAIR };
}

/** The nearest `chtype` to a complex character: the low byte of its code, and its attributes. */
export function toChtype({ text, attrs }: cchar_t): chtype {
  return ((text.codePointAt(0) ?? 0) & A_CHARTEXT) | attrs;
}

import { firstCodePoints } from "../cells/printable.js";

/** The part of a C conversion between the `%` and its letter. */
export interface Field {
  /** Any of `-+ #0`. */
  readonly flags: string;
  readonly width: number;
  /** -1 if none was given. */
  readonly precision: number;
}

const RADIX_BY_LETTER: Record<string, number> = { o: 8, x: 16, X: 16, b: 2, B: 2 };

/** Pads `text` to the width of `field` with blanks. */
export function padField(text: string, field: Field): string {
  return field.flags.includes("-") ? text.padEnd(field.width) : text.padStart(field.width);
}

/** Pads a number. The `0` flag puts zeros between its prefix and its digits. */
export function padNumber(prefix: string, digits: string, field: Field): string {
  const zeros = field.flags.includes("0") && !field.flags.includes("-");
  return padField(prefix + digits.padStart(zeros ? field.width - prefix.length : 0, "0"), field);
}

/** `padNumber` for a whole number, whose precision turns the `0` flag off. */
export function padInteger(prefix: string, digits: string, field: Field): string {
  return field.precision < 0 ? padNumber(prefix, digits, field) : padField(prefix + digits, field);
}

/** What goes before a signed number. */
export function signOf(isNegative: boolean, { flags }: Field): string {
  if (isNegative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

/** C's `%d`, `%i`, `%u`, `%o`, `%x` and `%b`. Only the first two take a negative `value`. */
export function formatInteger(value: number | bigint, letter: string, field: Field): string {
  const { flags, precision } = field;
  const magnitude = (value < 0 ? -value : value).toString(RADIX_BY_LETTER[letter] ?? 10);
  const isZero = magnitude === "0";
  let digits = (isZero && precision === 0 ? "" : magnitude).padStart(precision, "0");
  let prefix = "";
  if (letter === "d" || letter === "i") prefix = signOf(value < 0, field);
  else if (flags.includes("#") && letter === "o") digits = digits.replace(/^(?!0)/, "0");
  else if (flags.includes("#") && letter !== "u" && !isZero) prefix = `0${letter}`;
  if (letter === "X") digits = digits.toUpperCase();
  return padInteger(prefix, digits, field);
}

/** C's `%s`, counting code points as its `%ls` does. */
export function formatString(text: string, field: Field): string {
  const shown = firstCodePoints(text, field.precision);
  const surrogatePairs = shown.length - [...shown].length;
  return padField(shown, { ...field, width: field.width + surrogatePairs });
}

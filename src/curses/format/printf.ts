import { isWithin } from "../constants/limits.js";
import { type Field, formatInteger, formatString } from "./field.js";
import { formatFloat } from "./float.js";
import { formatPointer } from "./pointer.js";

/** A value for a conversion. An object, such as a window, fits only `%p`. */
export type FormatArgument = number | bigint | string | boolean | object | null | undefined;

/** The largest width or precision. */
export const MAX_FIELD = 65_535;
/** The most text that the conversions of one format may make. */
const MAX_FORMATTED = 1 << 24;

const CONVERSION =
  /%(?:([1-9]\d*)\$)?([-+ #0']*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|[hlLqjzt])?(.?)/gs;

const NARROW_BITS: Record<string, number> = { hh: 8, h: 16 };

function wholeNumber(value: FormatArgument): bigint | null {
  if (typeof value === "number") return Number.isFinite(value) ? BigInt(Math.trunc(value)) : null;
  return typeof value === "bigint" || typeof value === "boolean" ? BigInt(value) : null;
}

/** Only `h` and `hh` cut a number short: a JavaScript number does not know that it is an `int`. */
function fitted(value: bigint, isSigned: boolean, size: string): bigint {
  const bits = NARROW_BITS[size];
  if (bits !== undefined) return (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  return isSigned || value >= 0n ? value : BigInt.asUintN(size === "" ? 32 : 64, value);
}

function character(value: FormatArgument): string | null {
  if (typeof value === "string") return value;
  return typeof value === "number" && isWithin(value, 0, 0x10ffff)
    ? String.fromCodePoint(value)
    : null;
}

function convert(value: FormatArgument, letter: string, size: string, field: Field): string | null {
  if (/[diuoxXbB]/.test(letter)) {
    const whole = wholeNumber(value);
    if (whole === null) return null;
    return formatInteger(fitted(whole, letter === "d" || letter === "i", size), letter, field);
  }
  if (/[aefg]/i.test(letter)) {
    const isNumeric = typeof value === "number" || typeof value === "bigint";
    return isNumeric ? formatFloat(Number(value), letter, field) : null;
  }
  if (letter === "p") return formatPointer(value, field);
  if (letter === "c" || letter === "C") {
    const text = character(value);
    return text === null ? null : formatString(text, { ...field, precision: 1 });
  }
  if (letter !== "s" && letter !== "S") return null;
  if (value === null) return formatString("(null)", field);
  const isText = /string|number|bigint|boolean/.test(typeof value);
  return isText ? formatString(String(value), field) : null;
}

/**
 * What C's `printf` prints: text, and between it the bytes over 127 that were given to `%c`. Null
 * for a conversion that is unknown, too wide, or given no fitting value.
 */
export function formatPieces(
  format: string,
  values: readonly FormatArgument[],
): (string | number)[] | null {
  let next = 0;
  const take = (position: string | undefined): FormatArgument =>
    values[position ? Number.parseInt(position, 10) - 1 : next++];
  const amount = (spec: string): number => {
    const value = spec.startsWith("*") ? take(spec.slice(1)) : Number(spec);
    return typeof value === "number" ? value : Number.NaN;
  };

  const pieces: (string | number)[] = [];
  let output = "";
  let length = 0;
  let copied = 0;
  for (const match of format.matchAll(CONVERSION)) {
    const [whole, position, flags, widthSpec = "", precisionSpec = "-1", size = "", letter] = match;
    const width = amount(widthSpec);
    const precision = Math.max(amount(precisionSpec), -1);
    if (!isWithin(width, -MAX_FIELD, MAX_FIELD) || !isWithin(precision, -1, MAX_FIELD)) return null;
    const field = { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision };
    const value = letter === "%" ? undefined : take(position);
    const text = letter === "%" ? "%" : convert(value, letter, size, field);
    if (text === null || length + text.length > MAX_FORMATTED) return null;
    length += text.length;
    output += format.slice(copied, match.index);
    copied = match.index + whole.length;
    if (letter === "c" && size === "" && typeof value === "number" && isWithin(value, 0x80, 0xff)) {
      const [before, after] = text.split(String.fromCharCode(value));
      if (output + before !== "") pieces.push(output + before);
      pieces.push(value);
      output = after;
    } else {
      output += text;
    }
  }
  output += format.slice(copied);
  return output === "" && pieces.length > 0 ? pieces : [...pieces, output];
}

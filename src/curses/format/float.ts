import { type Field, padField, padNumber, signOf } from "./field.js";

// `toFixed` rounds halves up and gives up on large numbers, so digits come from exact arithmetic.

const FRACTION_BITS = 52;
const FRACTION_HEX_DIGITS = 13;
const DEFAULT_PRECISION = 6;

/** A finite `value` that is not negative, as `mantissa` × 2 ** `exponent`. */
function decompose(value: number): { mantissa: bigint; exponent: number } {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number(bits >> BigInt(FRACTION_BITS));
  const fraction = BigInt.asUintN(FRACTION_BITS, bits);
  const mantissa = biased === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS));
  return { mantissa, exponent: Math.max(biased, 1) - 1023 - FRACTION_BITS };
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** The digits of `value` × 10 ** `shift`, rounded to a whole number. */
function scaledDigits(value: number, shift: number): string {
  const { mantissa, exponent } = decompose(value);
  const power = (base: bigint, count: number): bigint => base ** BigInt(Math.max(count, 0));
  const dividend = mantissa * power(2n, exponent) * power(10n, shift);
  return divideToEven(dividend, power(2n, -exponent) * power(10n, -shift)).toString();
}

/** Puts a point before the last `places` of `digits`. */
function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`;
}

/** A number with a point in it, and its exponent as text, if it has one. */
type Notation = [number: string, suffix: string];

/** The power of ten of the first digit of `value`, once it is rounded to `places` more. */
function decimalExponent(value: number, places: number): number {
  const exponent = Number(value.toExponential(100).split("e")[1]);
  return scaledDigits(value, places - exponent).length > places + 1 ? exponent + 1 : exponent;
}

function fixed(value: number, places: number): Notation {
  return [withPoint(scaledDigits(value, places), places), ""];
}

function scientific(value: number, places: number): Notation {
  const exponent = decimalExponent(value, places);
  const suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return [withPoint(scaledDigits(value, places - exponent), places), suffix];
}

function general(value: number, significant: number, keepsZeros: boolean): Notation {
  const places = Math.max(significant, 1) - 1;
  const exponent = decimalExponent(value, places);
  const isModest = exponent >= -4 && exponent <= places;
  const [number, suffix] = isModest ? fixed(value, places - exponent) : scientific(value, places);
  return [keepsZeros ? number : withoutLastZeros(number), suffix];
}

function withoutLastZeros(number: string): string {
  let end = number.length;
  while (number[end - 1] === "0") end--;
  return number.slice(0, end);
}

function hexadecimal(value: number, precision: number): Notation {
  const { mantissa, exponent } = decompose(value);
  const places = precision < 0 ? FRACTION_HEX_DIGITS : precision;
  const digits = divideToEven(mantissa << BigInt(4 * places), 1n << BigInt(FRACTION_BITS));
  const number = withPoint(digits.toString(16), places);
  const power = value === 0 ? 0 : exponent + FRACTION_BITS;
  return [precision < 0 ? withoutLastZeros(number) : number, `p${power < 0 ? "" : "+"}${power}`];
}

function notationFor(value: number, style: string, { flags, precision }: Field): Notation {
  if (style === "a") return hexadecimal(value, precision);
  const places = precision < 0 ? DEFAULT_PRECISION : precision;
  if (style === "g") return general(value, places, flags.includes("#"));
  return style === "e" ? scientific(value, places) : fixed(value, places);
}

/** C's `%f`, `%e`, `%g` and `%a`, and their capitals. */
export function formatFloat(value: number, letter: string, field: Field): string {
  const style = letter.toLowerCase();
  const cased = (text: string): string => (style === letter ? text : text.toUpperCase());
  const sign = signOf(value < 0 || Object.is(value, -0), field);
  if (!Number.isFinite(value)) {
    return cased(padField(sign + (Number.isNaN(value) ? "nan" : "inf"), field));
  }
  const [number, suffix] = notationFor(Math.abs(value), style, field);
  const shown = field.flags.includes("#") ? number : number.replace(/\.$/, "");
  return cased(padNumber(style === "a" ? `${sign}0x` : sign, shown + suffix, field));
}

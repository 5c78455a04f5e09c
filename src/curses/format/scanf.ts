import { firstCodePoints } from "../cells/printable.js";

/** What a conversion reads. */
export type Scanned = number | string;

const DIRECTIVE = /%(\*?)(\d*)m?(?:hh|ll|[hlLqjzt])?(\[\^?.[^\]]*\]|.?)|[\t-\r ]+|./gsu;
const BLANKS = /^[\t-\r ]*/;

const DECIMAL = /^[-+]?\d+/;
const HEXADECIMAL = /^[-+]?(?:0x[\da-f]*|[\da-f]+)/i;
const INTEGERS: Record<string, RegExp> = {
  d: DECIMAL,
  u: DECIMAL,
  i: /^[-+]?(?:0x[\da-f]*|0[0-7]*|\d+)/i,
  p: HEXADECIMAL,
  o: /^[-+]?[0-7]+/,
  x: HEXADECIMAL,
  X: HEXADECIMAL,
};
const FLOAT =
  /^([-+]?)(?:(inf(?:inity)?)|nan|0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d*))?|((?:\d+\.?\d*|\.\d+))(?:e([-+]?\d*))?)/i;

/** A value, and how much of the input it took. */
type Reading = [value: Scanned, length: number] | null;

function readInteger(input: string, letter: string): Reading {
  const text = INTEGERS[letter].exec(input)?.[0];
  if (text === undefined) return null;
  const isHex = /[xp]/i.test(letter + text);
  const isOctal = letter === "o" || (letter === "i" && /^[-+]?0/.test(text));
  return [Number.parseInt(text, isHex ? 16 : isOctal ? 8 : 10) || 0, text.length];
}

function readFloat(input: string): Reading {
  const match = FLOAT.exec(input);
  if (match === null) return null;
  const [text, sign, infinity, hexWhole, hexFraction, hexPower, decimal, power] = match;
  let value = infinity === undefined ? Number.NaN : Infinity;
  if (decimal !== undefined) value = Number.parseFloat(`${decimal}e${power ?? 0}`);
  if (hexWhole !== undefined) {
    const exponent = (Number(hexPower) || 0) - 4 * hexFraction.length;
    value = Number.parseInt(hexWhole + hexFraction, 16) * 2 ** exponent;
  }
  return [sign === "-" ? -value : value, text.length];
}

/** The test for a set such as `[^a-z,]`. */
function memberTest(set: string): (character: string) => boolean {
  const isNegated = set[1] === "^";
  const ranges = [...set.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (character) =>
    ranges.some(([, low, high = low]) => character >= low && character <= high) !== isNegated;
}

function readWhile(input: string, accepts: (character: string) => boolean): Reading {
  let length = 0;
  for (const character of input) {
    if (!accepts(character)) break;
    length += character.length;
  }
  return length === 0 ? null : [input.slice(0, length), length];
}

function read(input: string, conversion: string): Reading {
  if (Object.hasOwn(INTEGERS, conversion)) return readInteger(input, conversion);
  if (/^[aefg]$/i.test(conversion)) return readFloat(input);
  if (conversion === "c") return readWhile(input, () => true);
  if (conversion === "s") return readWhile(input, (character) => /[^\t-\r ]/.test(character));
  return conversion.length > 2 ? readWhile(input, memberTest(conversion)) : null;
}

/** C's `sscanf`: the values that `format` finds in `input`, up to the first that it does not. */
export function sscanf(input: string, format: string): Scanned[] {
  const values: Scanned[] = [];
  let rest = input;
  for (const [directive, ignores, width, conversion] of format.matchAll(DIRECTIVE)) {
    const isBlank = /^[\t-\r ]/.test(directive);
    if (isBlank || /^[^cn[]/.test(conversion ?? "")) rest = rest.replace(BLANKS, "");
    if (isBlank) continue;
    if (conversion === undefined || conversion === "%") {
      const literal = conversion ?? directive;
      if (!rest.startsWith(literal)) break;
      rest = rest.slice(literal.length);
      continue;
    }
    const field = firstCodePoints(rest, Number(width) || (conversion === "c" ? 1 : -1));
    const reading: Reading =
      conversion === "n" ? [input.length - rest.length, 0] : read(field, conversion);
    if (reading === null) break;
    if (ignores === "") values.push(reading[0]);
    rest = rest.slice(reading[1]);
  }
  return values;
}

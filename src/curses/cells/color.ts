import { COLOR_DEFAULT, COLOR_INDEXED, COLOR_KIND, COLOR_RGB, COLOR_VALUE } from "./cell.js";

const BASIC_NAMES = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
] as const;
type BasicName = (typeof BASIC_NAMES)[number];

/** A name, an index from 0 to 255, `"#369"`, `"#336699"`, `"rgb(51, 102, 153)"` or `"ansi256(67)"`. */
export type Color =
  | BasicName
  | `${BasicName}Bright`
  | "gray"
  | "grey"
  | "default"
  | number
  | `#${string}`
  | `rgb(${string})`
  | `ansi256(${string})`;

const NAMED = new Map<string, number>([
  ...BASIC_NAMES.map((name, index) => [name, COLOR_INDEXED | index] as const),
  ...BASIC_NAMES.map((name, index) => [`${name}Bright`, COLOR_INDEXED | (index + 8)] as const),
  ["gray", COLOR_INDEXED | 8],
  ["grey", COLOR_INDEXED | 8],
  ["default", COLOR_DEFAULT],
]);

const RGB = /^rgb\(\s*(\d+)\s*[,\s]\s*(\d+)\s*[,\s]\s*(\d+)\s*\)$/;
const INDEXED = /^ansi256\(\s*(\d+)\s*\)$/;

const isByte = (value: number): boolean => (value & 0xff) === value;

/** The colour word for entry `index` of the terminal's palette, if there is such an entry. */
function indexedColor(index: number): number | undefined {
  return isByte(index) ? COLOR_INDEXED | index : undefined;
}

/** The colour word for three channels, if each is from 0 to 255. */
function rgbColor(red: number, green: number, blue: number): number | undefined {
  const isValid = isByte(red) && isByte(green) && isByte(blue);
  return isValid ? COLOR_RGB | (red << 16) | (green << 8) | blue : undefined;
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

function hexColor(color: string): number | undefined {
  const isShort = color.length === 4;
  if (!isShort && color.length !== 7) return undefined;
  let value = 0;
  for (let index = 1; index < color.length; index++) {
    const digit = hexDigit(color.charCodeAt(index));
    if (digit < 0) return undefined;
    value = isShort ? (value << 8) | (digit * 0x11) : (value << 4) | digit;
  }
  return COLOR_RGB | value;
}

/** The colour word of a cell for `color`, or undefined if it is no colour. */
export function parseColor(color: unknown): number | undefined {
  if (typeof color === "number") return indexedColor(color);
  if (typeof color !== "string") return undefined;
  if (color[0] === "#") return hexColor(color);
  const named = NAMED.get(color);
  if (named !== undefined) return named;
  const channels = RGB.exec(color);
  if (channels) return rgbColor(Number(channels[1]), Number(channels[2]), Number(channels[3]));
  return indexedColor(Number(INDEXED.exec(color)?.[1]));
}

/** The way back from a colour word: undefined for the terminal's own colour. */
export function nameColor(word: number): Color | undefined {
  const value = word & COLOR_VALUE;
  if ((word & COLOR_KIND) === COLOR_RGB) return `#${value.toString(16).padStart(6, "0")}`;
  if ((word & COLOR_KIND) !== COLOR_INDEXED) return undefined;
  if (value === 8) return "gray";
  return value < 8 ? BASIC_NAMES[value] : value < 16 ? `${BASIC_NAMES[value - 8]}Bright` : value;
}

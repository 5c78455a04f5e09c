import { type Color, newpen, type PEN } from "../../curses/host.js";
import { NO_PEN, penOf } from "../../reconciler/extension.js";
import type { TextProps } from "../props/types.js";

/** As chalk counts: no codes at all, then 16 colours, 256 and every one. */
export type ColorLevel = 0 | 1 | 2 | 3;

const HEX = /[\da-f]{6}|[\da-f]{3}/i;
const WHOLE_HEX = /^#[\da-fA-F]{6}$/;
const RGB = /^rgb\(\s?(\d+),\s?(\d+),\s?(\d+)\s?\)$/;

/** The channels of a direct colour. A bad one that starts with "#" is black. */
function channelsOf(color: string): number[] | undefined {
  if (color[0] !== "#")
    return RGB.exec(color)
      ?.slice(1)
      .map((part) => Math.min(Number(part), 255));
  const digits = HEX.exec(color)?.[0] ?? "000";
  const parts =
    digits.length === 3 ? [...digits].map((digit) => digit + digit) : digits.match(/../g);
  return parts?.map((part) => Number.parseInt(part, 16));
}

/** The palette entry that chalk takes for a direct colour. */
function reduce(channels: number[], level: ColorLevel): number {
  const [red, green, blue] = channels.map((channel) => Math.round((channel / 255) * 5));
  const [value] = channels;
  const isGrey = channels.every((channel) => channel === value);
  const step = Math.round(((value - 8) / 247) * 24);
  const grey = value < 8 ? 16 : value > 248 ? 231 : 232 + step;
  const index = isGrey ? grey : 16 + 36 * red + 6 * green + blue;
  if (level === 2) return index;
  if (index >= 232) return step * 10 + 8 >= 127.5 ? 7 : 0;
  const bits = Number(red >= 3) + 2 * Number(green >= 3) + 4 * Number(blue >= 3);
  return Math.max(red, green, blue) === 5 ? bits + 8 : bits;
}

/** The colour that Ink makes of a prop. One that it does not know is none. */
export function toColor(color: unknown, level: ColorLevel): Color | undefined {
  if (typeof color !== "string" || level === 0 || color === "" || color === "default")
    return undefined;
  if (level === 3 && WHOLE_HEX.test(color)) return color as Color;
  if (color[0] !== "#" && !color.startsWith("rgb")) {
    return newpen({ color: color as Color }) === null ? undefined : (color as Color);
  }
  const channels = channelsOf(color);
  if (channels === undefined) return undefined;
  if (level < 3) return reduce(channels, level);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The pen of a `<Text>`, in a box whose background is `around`. */
export function textPen(props: TextProps, around: string | undefined, level: ColorLevel): PEN {
  if (level === 0) return NO_PEN;
  return penOf({
    color: toColor(props.color, level),
    backgroundColor: toColor(props.backgroundColor ?? around, level),
    bold: props.bold || undefined,
    dim: props.dimColor || undefined,
    italic: props.italic || undefined,
    underline: props.underline ? true : undefined,
    strikethrough: props.strikethrough || undefined,
    inverse: props.inverse || undefined,
  });
}

/** `text` within the codes of `pen`. They begin again after each line, and after what ends them. */
export function colorize(text: string, pen: PEN): string {
  if (text === "") return text;
  return pen.codes.reduceRight(
    (inner, [on, off]) =>
      on + inner.replaceAll(off, off + on).replace(/\r?\n/g, `${off}$&${on}`) + off,
    text,
  );
}

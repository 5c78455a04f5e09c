import { encode } from "jpeg-js";
import { PNG } from "pngjs";
import type { Pixels } from "react-curses/image";
import type { TestInstance } from "react-curses/testing";

/** A letter for each colour of a test's pictures. "." is clear, and "h" is half-clear white. */
const COLORS: Record<string, number[]> = {
  R: [255, 0, 0, 255],
  G: [0, 255, 0, 255],
  B: [0, 0, 255, 255],
  Y: [255, 255, 0, 255],
  W: [255, 255, 255, 255],
  K: [0, 0, 0, 255],
  g: [128, 128, 128, 255],
  h: [255, 255, 255, 128],
  ".": [0, 0, 0, 0],
};
/** How far a JPEG may stray in a channel. */
const TOLERANCE = 24;

export function pixelsOf(...rows: string[]): Pixels {
  const data = Uint8Array.from([...rows.join("")].flatMap((letter) => COLORS[letter]));
  return { width: rows[0].length, height: rows.length, data };
}

export function enlarged({ width, height, data }: Pixels, times: number): Pixels {
  const large = new Uint8Array(data.length * times * times);
  for (let at = 0; at < large.length; at++) {
    const [y, x] = [Math.floor(at / 4 / (width * times)), (at >> 2) % (width * times)];
    large[at] = data[(Math.floor(y / times) * width + Math.floor(x / times)) * 4 + (at % 4)];
  }
  return { width: width * times, height: height * times, data: large };
}

export const pngOf = ({ width, height, data }: Pixels) =>
  PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) }));

export const jpegOf = (pixels: Pixels) => encode(pixels, 100).data;

/** The letter of a colour, or "?". */
export function letterOf(...channels: number[]): string {
  if (channels[3] === 0) return ".";
  const isNear = (color: number[]) =>
    color.every((value, index) => Math.abs(value - (channels[index] ?? 255)) <= TOLERANCE);
  return Object.keys(COLORS).find((letter) => isNear(COLORS[letter])) ?? "?";
}

/** The screen as rows of half cells, less the clear ones at the ends. Text is "t". */
export function halvesOf({ cell, screen }: Pick<TestInstance, "cell" | "screen">): string[] {
  const letter = (color: unknown) =>
    color === undefined ? "." : letterOf(...Buffer.from(String(color).slice(1), "hex"));
  const rows = Array.from({ length: screen.lines * 2 }, (_, half) =>
    Array.from({ length: screen.columns }, (_, x) => {
      const { text, color, backgroundColor } = cell(half >> 1, x);
      if (!" ▀▄".includes(text)) return "t";
      return letter(text === "▀▄"[half % 2] ? color : backgroundColor);
    })
      .join("")
      .replace(/\.+$/, ""),
  );
  while (rows.at(-1) === "") rows.pop();
  return rows;
}

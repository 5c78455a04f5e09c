import type { Pixels } from "../cells/picture.js";
import { type Backdrop, CLEAR } from "./backdrop.js";

/** A picture in the colours of a palette. */
export interface Indexed {
  readonly width: number;
  /** Colours as 0xrrggbb. */
  readonly palette: readonly number[];
  /** For each pixel, its place in the palette, or `CLEAR`. */
  readonly indexes: Int16Array;
}

/** Like colours are counted together: five bits of each channel name their bin. */
const BINS = 1 << 15;
const binOf = (red: number, green: number, blue: number): number =>
  ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);

/** The pixels of one bin: how many, and their mean colour. */
interface Shade {
  readonly count: number;
  readonly color: readonly number[];
}

/** Shades that will share a colour, and the channel in which they stray most from it. */
interface Group {
  readonly shades: readonly Shade[];
  readonly mean: readonly number[];
  readonly channel: number;
  readonly error: number;
}

function shadesOf(colors: Int32Array): Shade[] {
  const sums = new Float64Array(BINS * 4);
  for (let pixel = 0; pixel < colors.length; pixel++) {
    const rgb = colors[pixel];
    if (rgb === CLEAR) continue;
    const at = binOf(rgb >> 16, (rgb >> 8) & 255, rgb & 255) * 4;
    sums[at] += rgb >> 16;
    sums[at + 1] += (rgb >> 8) & 255;
    sums[at + 2] += rgb & 255;
    sums[at + 3]++;
  }
  const shades: Shade[] = [];
  for (let at = 0; at < sums.length; at += 4) {
    const count = sums[at + 3];
    if (count > 0) shades.push({ count, color: [0, 1, 2].map((part) => sums[at + part] / count) });
  }
  return shades;
}

function groupOf(shades: readonly Shade[]): Group {
  const [sums, squares] = [new Float64Array(3), new Float64Array(3)];
  let total = 0;
  for (const { count, color } of shades) {
    total += count;
    for (let part = 0; part < 3; part++) {
      sums[part] += count * color[part];
      squares[part] += count * color[part] * color[part];
    }
  }
  const mean = [...sums].map((sum) => sum / total);
  const errors = mean.map((middle, part) => squares[part] - middle * sums[part]);
  const error = Math.max(...errors);
  return { shades, mean, channel: errors.indexOf(error), error };
}

/** Cuts the group that strays most in two, until there are `size`. */
function paletteOf(shades: readonly Shade[], size: number): number[][] {
  const groups = shades.length === 0 ? [] : [groupOf(shades)];
  while (groups.length > 0 && groups.length < size) {
    const worst = groups.reduce((a, b) => (b.error > a.error ? b : a));
    if (worst.error < 1) break;
    const isLow = ({ color }: Shade): boolean => color[worst.channel] < worst.mean[worst.channel];
    const halves = [worst.shades.filter(isLow), worst.shades.filter((shade) => !isLow(shade))];
    groups.splice(groups.indexOf(worst), 1, ...halves.map(groupOf));
  }
  return groups.map(({ mean }) => mean.map(Math.round));
}

const square = (value: number): number => value * value;

function nearestIn(palette: readonly number[][], red: number, green: number, blue: number): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < palette.length; index++) {
    const color = palette[index];
    const distance = square(color[0] - red) + square(color[1] - green) + square(color[2] - blue);
    if (distance >= least) continue;
    best = index;
    least = distance;
  }
  return best;
}

const toByte = (value: number): number => Math.max(0, Math.min(value, 255));

/** Each pixel passes half of its error to the right and half down, which hides the bands. */
function dither(colors: Int32Array, width: number, palette: readonly number[][]): Int16Array {
  const indexes = new Int16Array(colors.length).fill(CLEAR);
  const nearest = new Int16Array(BINS).fill(-1);
  // For each channel, the last error in each column, after a column of none.
  const [reds, greens, blues] = [0, 1, 2].map(() => new Int16Array(width + 1));
  for (let start = 0; start < colors.length; start += width) {
    for (let x = 0; x < width; x++) {
      const rgb = colors[start + x];
      if (rgb === CLEAR) continue;
      const red = toByte((rgb >> 16) + (((reds[x] + reds[x + 1]) / 2) | 0));
      const green = toByte(((rgb >> 8) & 255) + (((greens[x] + greens[x + 1]) / 2) | 0));
      const blue = toByte((rgb & 255) + (((blues[x] + blues[x + 1]) / 2) | 0));
      const bin = binOf(red, green, blue);
      if (nearest[bin] < 0) nearest[bin] = nearestIn(palette, red, green, blue);
      const color = palette[nearest[bin]];
      indexes[start + x] = nearest[bin];
      reds[x + 1] = red - color[0];
      greens[x + 1] = green - color[1];
      blues[x + 1] = blue - color[2];
    }
  }
  return indexes;
}

/** `pixels` over `backdrop`, stretched to `width` by `height`, in `colorCount` colours at most. */
export function quantize(
  pixels: Pixels,
  [width, height]: [number, number],
  backdrop: Backdrop,
  colorCount: number,
): Indexed {
  const { data } = pixels;
  const colors = new Int32Array(width * height);
  const columns = Int32Array.from({ length: width }, (_, x) => (x * pixels.width) / width);
  for (let y = 0; y < height; y++) {
    const start = Math.floor((y * pixels.height) / height) * pixels.width;
    for (let x = 0; x < width; x++) {
      const at = (start + columns[x]) * 4;
      colors[y * width + x] = backdrop.under(data[at], data[at + 1], data[at + 2], data[at + 3]);
    }
  }
  const palette = paletteOf(shadesOf(colors), colorCount);
  return {
    width,
    palette: palette.map(([red, green, blue]) => (red << 16) | (green << 8) | blue),
    indexes: dither(colors, width, palette),
  };
}

import type { Pixels } from "../../curses/index.js";
import { type Fitting, isOnItsSide, upright } from "./fitting.js";

/** The orientations in which the upright picture's columns, or its rows, are stored last first. */
const COLUMNS_REVERSED = [2, 3, 6, 7];
const ROWS_REVERSED = [3, 4, 7, 8];

/** For each new pixel along one side, the old ones that it covers. */
interface Taps {
  /** Those of pixel `n` are from `starts[n]` up to `starts[n + 1]`. */
  readonly starts: Int32Array;
  /** Where each is in the old data, and its share of the new pixel. */
  readonly offsets: Int32Array;
  readonly shares: Float64Array;
}

/** `size` old pixels, `stride` bytes apart, become the `length` new ones from `start`, of `count`. */
function tapsOf(
  size: number,
  stride: number,
  isReversed: boolean,
  [start, length, count]: [number, number, number],
): Taps {
  const starts = new Int32Array(count + 1);
  const offsets = new Int32Array(size + count);
  const shares = new Float64Array(size + count);
  let taps = 0;
  for (let pixel = 0; pixel < count; pixel++) {
    const from = Math.max(0, ((pixel - start) * size) / length);
    const to = Math.min(size, ((pixel + 1 - start) * size) / length);
    for (let old = Math.floor(from); old < to; old++) {
      offsets[taps] = (isReversed ? size - 1 - old : old) * stride;
      shares[taps++] = (Math.min(old + 1, to) - Math.max(old, from)) / (to - from);
    }
    starts[pixel + 1] = taps;
  }
  return { starts, offsets, shares };
}

/** Turns `source` upright and scales it. A new pixel is the mean of those under it, by opacity. */
export function scale(source: Pixels, fitting: Fitting, orientation = 1): Pixels {
  const { width, height, whole } = fitting;
  const size = upright(source, orientation);
  const [across, down] = isOnItsSide(orientation) ? [source.width * 4, 4] : [4, source.width * 4];
  const columns = tapsOf(size.width, across, COLUMNS_REVERSED.includes(orientation), [
    whole.left,
    whole.width,
    width,
  ]);
  const rows = tapsOf(size.height, down, ROWS_REVERSED.includes(orientation), [
    whole.top,
    whole.height,
    height,
  ]);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    scaleRow(source.data, rows, y, columns, data.subarray(y * width * 4, (y + 1) * width * 4));
  }
  return { width, height, data };
}

function scaleRow(
  old: Pixels["data"],
  rows: Taps,
  y: number,
  { starts, offsets, shares }: Taps,
  out: Uint8ClampedArray,
): void {
  for (let x = 0; x < out.length / 4; x++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let opacity = 0;
    for (let row = rows.starts[y]; row < rows.starts[y + 1]; row++) {
      const base = rows.offsets[row];
      const share = rows.shares[row];
      for (let column = starts[x]; column < starts[x + 1]; column++) {
        const at = base + offsets[column];
        const weight = old[at + 3] * share * shares[column];
        red += old[at] * weight;
        green += old[at + 1] * weight;
        blue += old[at + 2] * weight;
        opacity += weight;
      }
    }
    if (opacity === 0) continue;
    out[x * 4] = red / opacity;
    out[x * 4 + 1] = green / opacity;
    out[x * 4 + 2] = blue / opacity;
    out[x * 4 + 3] = opacity;
  }
}

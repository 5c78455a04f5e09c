import type { Rect } from "../cells/rect.js";
import type { ByteBuffer } from "../update/byte-buffer.js";
import { CLEAR } from "./backdrop.js";
import type { Indexed } from "./quantize.js";

/** A character is a column of so many pixels. */
export const BAND_HEIGHT = 6;
/** The character with none of them set. */
const EMPTY = 0x3f;
const REPEAT = 0x21;
/** The second parameter leaves alone the pixels that are not set. */
const START = "\x1bP0;1q";
const END = "\x1b\\";

const percent = (channel: number): number => Math.round(((channel & 255) * 100) / 255);

/** Writes the columns `from` to `to` of one colour's band, and clears them. */
function putRuns(out: ByteBuffer, bits: Uint8Array, from: number, to: number): void {
  for (let x = from, end = from; x < to; x = end) {
    while (end < to && bits[end] === bits[x]) end++;
    if (end - x > 3) {
      out.byte(REPEAT);
      out.number(end - x);
      out.byte(EMPTY + bits[x]);
    } else {
      for (let count = end - x; count > 0; count--) out.byte(EMPTY + bits[x]);
    }
  }
  bits.fill(0, from, to);
}

/** Writes the pixels of `part` as one sixel picture, at the cursor. */
export function putSixel(out: ByteBuffer, picture: Indexed, part: Rect): void {
  const { palette, indexes } = picture;
  const width = part.right - part.left;
  out.sequence(`${START}"1;1;${width};${part.bottom - part.top}`);
  palette.forEach((rgb, index) => {
    out.sequence(`#${index};2;${percent(rgb >> 16)};${percent(rgb >> 8)};${percent(rgb)}`);
  });
  // A row of `bits` for each colour, and the column after the last one that it has in the band.
  const bits = new Uint8Array(palette.length * width);
  const ends = new Int32Array(palette.length);
  for (let top = part.top; top < part.bottom; top += BAND_HEIGHT) {
    if (top > part.top) out.sequence("-");
    for (let y = top; y < Math.min(top + BAND_HEIGHT, part.bottom); y++) {
      const start = y * picture.width + part.left;
      for (let x = 0; x < width; x++) {
        const index = indexes[start + x];
        if (index === CLEAR) continue;
        bits[index * width + x] |= 1 << (y - top);
        if (x >= ends[index]) ends[index] = x + 1;
      }
    }
    for (let index = 0; index < palette.length; index++) {
      if (ends[index] === 0) continue;
      out.sequence(`#${index}`);
      putRuns(out, bits, index * width, index * width + ends[index]);
      out.sequence("$");
    }
    ends.fill(0);
  }
  out.sequence(END);
}

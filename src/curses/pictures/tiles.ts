import { COLOR_DEFAULT, COLOR_RGB } from "../cells/cell.js";
import type { Picture, Pixels, Tile } from "../cells/picture.js";
import type { Features } from "../terminal/features.js";
import { Backdrop, CLEAR } from "./backdrop.js";

/** The pixels that part `index` of `count` has among `size`. It has at least one. */
function shareOf(index: number, count: number, size: number): [from: number, to: number] {
  const from = Math.floor((index * size) / count);
  return [from, Math.max(from + 1, Math.floor(((index + 1) * size) / count))];
}

/** The mean colour of a block of pixels, each counted by its opacity. */
function meanOf(
  { width, data }: Pixels,
  [top, bottom]: [number, number],
  [left, right]: [number, number],
  backdrop: Backdrop,
): number {
  let red = 0;
  let green = 0;
  let blue = 0;
  let opacity = 0;
  for (let y = top; y < bottom; y++) {
    for (let at = (y * width + left) * 4, end = (y * width + right) * 4; at < end; at += 4) {
      const weight = data[at + 3];
      red += data[at] * weight;
      green += data[at + 1] * weight;
      blue += data[at + 2] * weight;
      opacity += weight;
    }
  }
  const { round } = Math;
  const area = (bottom - top) * (right - left);
  return backdrop.under(
    round(red / opacity),
    round(green / opacity),
    round(blue / opacity),
    round(opacity / area),
  );
}

/** Only a cell's background can be the terminal's own, so that is the half that may be clear. */
function halfBlock(upper: number, lower: number, paper: number): [string, number, number] {
  const word = (rgb: number): number => (rgb === CLEAR ? paper : COLOR_RGB | rgb);
  if (upper === lower) return [" ", COLOR_DEFAULT, word(upper)];
  return upper === CLEAR ? ["▄", word(lower), paper] : ["▀", word(upper), word(lower)];
}

/** The cells of `picture`, row by row, on the colour word `paper`. */
export function tilesOf(picture: Picture, paper: number, features: Features): readonly Tile[] {
  const { pixels, lines, columns } = picture;
  // Where blocks are missing or two columns wide, a cell has one colour.
  const parts = features.utf8 && features.lineWidth === 1 ? 2 : 1;
  const key = `${paper} ${parts} ${features.colorScheme}`;
  if (picture.tiles?.key === key) return picture.tiles.list;
  const backdrop = new Backdrop(paper, features.colorScheme);
  const list: Tile[] = [];
  for (let y = 0; y < lines; y++) {
    const upperRows = shareOf(y * parts, lines * parts, pixels.height);
    const lowerRows = shareOf((y + 1) * parts - 1, lines * parts, pixels.height);
    for (let x = 0; x < columns; x++) {
      const across = shareOf(x, columns, pixels.width);
      const upper = meanOf(pixels, upperRows, across, backdrop);
      const lower = meanOf(pixels, lowerRows, across, backdrop);
      const [text, foreground, background] = halfBlock(upper, lower, paper);
      list.push({ picture, y, x, text, foreground, background, paper, code: 0 });
    }
  }
  picture.tiles = { key, list };
  return list;
}

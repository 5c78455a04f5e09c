import { COLOR_DEFAULT, COLOR_INDEXED, COLOR_KIND, COLOR_RGB, COLOR_VALUE } from "../cells/cell.js";

const TRUE_COLORS = 2 ** 24;
const BRIGHT_BLACK = 8;
const WHITE = 7;
/** Channels further apart than this make a hue, which no grey should stand for. */
const HUE_THRESHOLD = 64;

// xterm's defaults. Themes differ, but keep each colour's hue.
const BASIC = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** After the basic sixteen, a palette is a colour cube and then a ramp of greys. */
interface CubePalette {
  readonly levels: readonly number[];
  readonly greys: readonly number[];
}

const PALETTE_256: CubePalette = {
  levels: [0, 95, 135, 175, 215, 255],
  greys: Array.from({ length: 24 }, (_, step) => 8 + step * 10),
};
const PALETTE_88: CubePalette = {
  levels: [0, 139, 205, 255],
  greys: [46, 92, 115, 139, 162, 185, 208, 231],
};

const red = (rgb: number): number => rgb >> 16;
const green = (rgb: number): number => (rgb >> 8) & 0xff;
const blue = (rgb: number): number => rgb & 0xff;

function distance(a: number, b: number): number {
  return (red(a) - red(b)) ** 2 + (green(a) - green(b)) ** 2 + (blue(a) - blue(b)) ** 2;
}

function nearestStep(steps: readonly number[], value: number): number {
  let step = 0;
  while (step + 1 < steps.length && value * 2 > steps[step] + steps[step + 1]) step++;
  return step;
}

function rgbOf(index: number, { levels, greys }: CubePalette): number {
  if (index < BASIC.length) return BASIC[index];
  const side = levels.length;
  const place = index - BASIC.length;
  const grey = place - side * side * side;
  if (grey >= 0) return greys[Math.min(grey, greys.length - 1)] * 0x010101;
  const plane = (place / side) | 0;
  return (levels[(plane / side) | 0] << 16) | (levels[plane % side] << 8) | levels[place % side];
}

/** What entry `index` of the usual 256 colours looks like, as 0xrrggbb. */
export const rgbOfIndex = (index: number): number => rgbOf(index, PALETTE_256);

function nearestInCube(rgb: number, palette: CubePalette): number {
  const { levels, greys } = palette;
  const side = levels.length;
  const plane = nearestStep(levels, red(rgb)) * side + nearestStep(levels, green(rgb));
  const inCube = BASIC.length + plane * side + nearestStep(levels, blue(rgb));
  const lightness = (red(rgb) + green(rgb) + blue(rgb)) / 3;
  const grey = BASIC.length + side * side * side + nearestStep(greys, lightness);
  return distance(rgb, rgbOf(grey, palette)) < distance(rgb, rgbOf(inCube, palette))
    ? grey
    : inCube;
}

function nearestBasic(rgb: number, count: number): number {
  const spread =
    Math.max(red(rgb), green(rgb), blue(rgb)) - Math.min(red(rgb), green(rgb), blue(rgb));
  const hasHue = spread > HUE_THRESHOLD;
  let best = hasHue ? 1 : 0;
  for (let index = best + 1; index < count; index++) {
    const candidate = BASIC[index];
    const isGrey = candidate === blue(candidate) * 0x010101;
    if (isGrey && hasHue) continue;
    // A grey never takes on a hue either.
    if (!isGrey && spread < HUE_THRESHOLD / 2) continue;
    if (distance(rgb, candidate) < distance(rgb, BASIC[best])) best = index;
  }
  return best;
}

/** The colour word nearest to `color` on a terminal that has `colors` colours. */
export function nearestColor(color: number, colors: number): number {
  const kind = color & COLOR_KIND;
  const value = color & COLOR_VALUE;
  if (colors < 8 || (kind !== COLOR_INDEXED && kind !== COLOR_RGB)) return COLOR_DEFAULT;
  if (kind === COLOR_RGB && colors >= TRUE_COLORS) return color;
  if (kind === COLOR_INDEXED) {
    if (value < Math.min(colors, 256)) return color;
    // Grey text must not turn black, and vanish on a dark terminal.
    if (value < BASIC.length) return COLOR_INDEXED | (value === BRIGHT_BLACK ? WHITE : value - 8);
  }
  const rgb = kind === COLOR_RGB ? value : rgbOf(value, PALETTE_256);
  if (colors >= 256) return COLOR_INDEXED | nearestInCube(rgb, PALETTE_256);
  if (colors === 88) return COLOR_INDEXED | nearestInCube(rgb, PALETTE_88);
  return COLOR_INDEXED | nearestBasic(rgb, colors >= 16 ? 16 : 8);
}

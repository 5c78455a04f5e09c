import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import type { Pair, Palette } from "../screen/palette.js";

/** The current palette, if it has `pair`. */
function paletteWith(pair: number): Palette | null {
  const palette = currentScreen?.palette;
  return palette?.hasPair(pair) ? palette : null;
}

/** The colours as a pair keeps them, if the palette has both. Any negative one is the default. */
function checked(palette: Palette, foreground: number, background: number): Pair | null {
  const lowest = palette.allowsDefault ? -Infinity : 0;
  const isColor = (color: number): boolean => isWithin(color, lowest, palette.colorCount - 1);
  if (!isColor(foreground) || !isColor(background)) return null;
  return [Math.max(foreground, -1), Math.max(background, -1)];
}

/** Gives `pair` its colours. Text already in that pair changes with the next refresh. */
export function init_pair(pair: number, foreground: number, background: number): number {
  const palette = paletteWith(pair);
  if (palette === null || (pair === 0 && !palette.allowsDefault)) return ERR;
  const colors = checked(palette, foreground, background);
  if (colors === null) return ERR;
  palette.define(pair, colors);
  if (pair > 0) palette.allocator.claim(pair, colors);
  return OK;
}

/** The foreground and background of `pair`. */
export function pair_content(pair: number): Pair | null {
  const palette = paletteWith(pair);
  return palette && [...palette.contentOf(pair)];
}

/** The same as `init_pair`: no number here is limited to a C `short`. */
export const init_extended_pair = init_pair;
/** The same as `pair_content`. */
export const extended_pair_content = pair_content;

/** A pair in use that has these colours, or -1. */
export function find_pair(foreground: number, background: number): number {
  const palette = paletteWith(1);
  const colors = palette && checked(palette, foreground, background);
  if (palette === null || colors === null) return ERR;
  // As in ncurses, pair 0 is found only once it has been given colours.
  if (palette.allowsDefault && palette.contentOf(0).join() === colors.join()) return 0;
  return palette.allocator.find(colors) ?? ERR;
}

/** A pair with these colours: one in use, else a free one, else the one longest in use. */
export function alloc_pair(foreground: number, background: number): number {
  const palette = paletteWith(1);
  if (palette === null || checked(palette, foreground, background) === null) return ERR;
  const found = find_pair(foreground, background);
  if (found !== ERR) return found;
  const pair = palette.allocator.choose(palette.pairCount);
  init_pair(pair, foreground, background);
  return pair;
}

/** Lets `alloc_pair` use `pair` again. It keeps its colours until then. */
export function free_pair(pair: number): number {
  const palette = paletteWith(pair);
  if (palette === null || pair === 0) return ERR;
  palette.allocator.release(pair);
  return OK;
}

/** Forgets the colours of every pair. */
export function reset_color_pairs(): void {
  const palette = paletteWith(0);
  if (palette === null) return;
  for (const pair of palette.pairs.keys()) {
    palette.define(pair, null);
    palette.allocator.release(pair);
  }
}

import { erasingInk } from "../cells/ink.js";
import { Picture, type Pixels } from "../cells/picture.js";
import { areIntegers, isWithin, LARGEST_SIDE } from "../constants/limits.js";
import { ERR } from "../constants/status.js";
import type { Graphics } from "../pictures/graphics.js";
import { drawPicture, graphicsOf, watchGraphics } from "../pictures/pictures.js";
import { isLiveScreen, type Screen } from "../screen/screen.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";

function isPixels(pixels: Pixels | null | undefined): boolean {
  const { width = 0, height = 0, data } = pixels ?? {};
  const isBytes = ArrayBuffer.isView(data) && data.BYTES_PER_ELEMENT === 1;
  const hasSize = areIntegers(width, height) && width > 0 && height > 0;
  return isBytes && hasSize && data.length === width * height * 4;
}

/** Makes a picture of so many cells from `pixels`, which must not change after. An extension. */
export function newpicture(pixels: Pixels, lines: number, columns: number): Picture | null {
  const fits = isWithin(lines, 1, LARGEST_SIDE) && isWithin(columns, 1, LARGEST_SIDE);
  if (!fits || !isPixels(pixels)) return null;
  const { width, height, data } = pixels;
  return new Picture({ width, height, data }, lines, columns);
}

/** Draws `picture` with its corner at (y, x), within the clip. The cursor stays. An extension. */
export function waddpicture(
  win: MaybeWindow,
  y: number,
  x: number,
  picture: Picture | null,
): number {
  if (!isLive(win) || !areIntegers(y, x) || !(picture instanceof Picture)) return ERR;
  drawPicture(win, y, x, picture, erasingInk(win));
  return changed(win);
}

/** How `screen` shows pictures, as far as is known: the same object until that changes. An extension. */
export function getgraphics(screen: Screen | null): Graphics | null {
  return isLiveScreen(screen) ? graphicsOf(screen) : null;
}

/** Calls `listener` when `getgraphics` changes, until the returned function is called. An extension. */
export function watchgraphics(screen: Screen | null, listener: () => void): (() => void) | null {
  return isLiveScreen(screen) && typeof listener === "function"
    ? watchGraphics(screen, listener)
    : null;
}

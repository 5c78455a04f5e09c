// All that the picture functions call. The build loads this file, and those behind it, at first use.
import { fillCells, STYLE_PAIR } from "../cells/cell.js";
import { clipped } from "../cells/clip.js";
import { finishSpan, type Ink } from "../cells/edit.js";
import type { Picture } from "../cells/picture.js";
import { rectAt } from "../cells/rect.js";
import type { Screen } from "../screen/screen.js";
import type { CursesWindow } from "../screen/window.js";
import { Gallery } from "./gallery.js";
import type { Graphics } from "./graphics.js";
import { Survey } from "./survey.js";
import { tilesOf } from "./tiles.js";

const galleries = new WeakMap<Screen, Gallery>();

function galleryOf(screen: Screen): Gallery {
  const gallery = galleries.get(screen) ?? new Gallery(new Survey(screen.terminal));
  galleries.set(screen, gallery);
  return gallery;
}

export function graphicsOf(screen: Screen): Graphics {
  return galleryOf(screen).survey.graphics;
}

export function watchGraphics(screen: Screen, listener: () => void): () => void {
  const { listeners } = galleryOf(screen).survey;
  const own = (): void => listener();
  listeners.add(own);
  return () => void listeners.delete(own);
}

/** `blank` is what erasing leaves in `win`. Its colour shows through the picture. */
export function drawPicture(
  win: CursesWindow,
  y: number,
  x: number,
  picture: Picture,
  blank: Ink,
): void {
  const { screen, gridX } = win;
  screen.updater.pictures ??= galleryOf(screen);
  const { top, left, bottom, right } = clipped(win, rectAt(y, x, picture.lines, picture.columns));
  const paper = blank.background || screen.palette.backgroundOf(blank.style & STYLE_PAIR);
  const tiles = tilesOf(picture, paper, screen.terminal.features);
  for (let line = top; line < bottom; line++) {
    const row = win.grid.write(win.gridY + line);
    for (let column = left; column < right; column++) {
      const tile = tiles[(line - y) * picture.columns + column - x];
      const { foreground, background } = tile;
      const style = { style: 0, foreground, background, link: "" };
      fillCells(row, gridX + column, gridX + column + 1, screen.glyphs.codeOfTile(tile), style);
    }
    finishSpan(win, line, left, right);
  }
}

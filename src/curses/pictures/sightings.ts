import { CELL_WORDS } from "../cells/cell.js";
import type { Picture } from "../cells/picture.js";
import type { Rect } from "../cells/rect.js";
import type { UpdatedScreen } from "../update/updated-screen.js";

/** What `newscr` shows of a picture that was drawn in one place. */
export interface Sighting {
  readonly picture: Picture;
  /** Where the picture's corner is, or would be if it showed. */
  readonly y: number;
  readonly x: number;
  readonly paper: number;
  /** The least rectangle round its cells. */
  readonly area: { -readonly [Side in keyof Rect]: number };
  cellCount: number;
}

/** Half blocks show all that there is of any other. */
function hasDetail({ pixels, lines, columns }: Picture): boolean {
  return pixels.width > columns || pixels.height > 2 * lines;
}

/** Whether row `y` of `newscr` has a cell of a picture. */
export function hasTiles({ newscr, glyphs }: UpdatedScreen, y: number): boolean {
  const row = newscr.grid.read(y);
  for (let at = 0; at < row.length; at += CELL_WORDS) {
    if (glyphs.tileOf(row[at]) !== undefined) return true;
  }
  return false;
}

/** The pictures with detail in the first `rows` rows of `newscr`. */
export function findSightings(screen: UpdatedScreen, rows: number): Sighting[] {
  const { newscr, glyphs, columns } = screen;
  const found = new Map<Picture, Sighting[]>();
  for (let top = 0; top < rows; top++) {
    const row = newscr.grid.read(top);
    for (let left = 0; left < columns; left++) {
      const tile = glyphs.tileOf(row[left * CELL_WORDS]);
      if (tile === undefined || !hasDetail(tile.picture)) continue;
      const { picture, paper } = tile;
      const [y, x] = [top - tile.y, left - tile.x];
      const places = found.get(picture) ?? [];
      let sighting = places.find((one) => one.y === y && one.x === x && one.paper === paper);
      if (sighting === undefined) {
        const area = { top, left, bottom: top, right: left };
        sighting = { picture, y, x, paper, area, cellCount: 0 };
        found.set(picture, [...places, sighting]);
      }
      const { area } = sighting;
      area.left = Math.min(area.left, left);
      area.right = Math.max(area.right, left + 1);
      area.bottom = top + 1;
      sighting.cellCount++;
    }
  }
  return [...found.values()].flat();
}

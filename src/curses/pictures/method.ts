import type { Tile } from "../cells/picture.js";
import type { Rect } from "../cells/rect.js";
import type { FrameWriter } from "../update/frame-writer.js";
import { markStale } from "../update/rows.js";
import type { Sighting } from "./sightings.js";

/** One way of showing pictures with all their pixels. It knows what it has put in the terminal. */
export interface Method {
  readonly pinsCells: boolean;
  /** Readies the terminal to show these, and no others. */
  prepare(writer: FrameWriter, sightings: readonly Sighting[], wasErased: boolean): void;
  /** False leaves the tile to be written as a half block. */
  write(writer: FrameWriter, y: number, x: number, tile: Tile): boolean;
  finish(writer: FrameWriter): void;
}

/** Has the cells of `area` painted in this frame, whatever the terminal is thought to show. */
export function repaint(writer: FrameWriter, { top, left, bottom, right }: Rect): void {
  const { curscr, newscr, columns, lines } = writer.screen;
  const end = Math.min(right, columns);
  for (let y = top; y < Math.min(bottom, writer.rows, lines) && left < end; y++) {
    markStale(curscr.grid.write(y), left, end);
    newscr.touch(y, left, end - 1);
  }
}

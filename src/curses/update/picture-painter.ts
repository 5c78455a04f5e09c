import type { Tile } from "../cells/picture.js";
import type { FrameWriter } from "./frame-writer.js";
import type { RowPainter } from "./row-painter.js";

/** Shows tiles better than as half blocks. An updater has none until a picture is drawn. */
export interface PicturePainter {
  /** Whether the terminal must not scroll or slide cells in this frame. */
  readonly pinsCells: boolean;
  /** Called before a frame's cells are painted. It may mark some as stale. */
  prepare(writer: FrameWriter, wasErased: boolean): void;
  /** Writes the tile at (y, x), or returns false to have its half block written. */
  write(writer: FrameWriter, y: number, x: number, tile: Tile): boolean;
  /** Called after a frame's cells are painted. */
  finish(writer: FrameWriter): void;
  /** Takes every picture out of the terminal. Given `rows`, it leaves half blocks in their place. */
  leave(writer: FrameWriter, rows: RowPainter | null): void;
}

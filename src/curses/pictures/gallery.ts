import type { Tile } from "../cells/picture.js";
import { UNCHANGED } from "../cells/sheet.js";
import type { FrameWriter } from "../update/frame-writer.js";
import type { PicturePainter } from "../update/picture-painter.js";
import type { RowPainter } from "../update/row-painter.js";
import { markStale } from "../update/rows.js";
import type { Graphics } from "./graphics.js";
import { Kitty } from "./kitty.js";
import { type Method, repaint } from "./method.js";
import { findSightings, hasTiles, type Sighting } from "./sightings.js";
import { Sixel } from "./sixel.js";
import type { Survey } from "./survey.js";

/** The pictures on one screen. It follows them from frame to frame, for the method that shows them. */
export class Gallery implements PicturePainter {
  /** Null for half blocks, which need no help. */
  private method: Method | null = null;
  private madeFor: Graphics | null = null;
  private sightings: Sighting[] = [];

  constructor(readonly survey: Survey) {}

  get pinsCells(): boolean {
    return this.method?.pinsCells === true;
  }

  prepare(writer: FrameWriter, wasErased: boolean): void {
    const { graphics } = this.survey;
    const isNewMethod = graphics !== this.madeFor;
    if (isNewMethod) {
      this.empty(writer);
      this.method = this.methodFor(graphics);
      this.madeFor = graphics;
    } else if (this.method === null || !(wasErased || this.mayHaveChanged(writer))) {
      return;
    }
    this.sightings = findSightings(writer.screen, writer.rows);
    if (isNewMethod) for (const { area } of this.sightings) repaint(writer, area);
    // Inline, only our own rows are erased, and that is done for each line that is printed.
    this.method?.prepare(writer, this.sightings, wasErased && !writer.isInline);
  }

  write(writer: FrameWriter, y: number, x: number, tile: Tile): boolean {
    return this.method?.write(writer, y, x, tile) === true;
  }

  finish(writer: FrameWriter): void {
    this.method?.finish(writer);
  }

  leave(writer: FrameWriter, rows: RowPainter | null): void {
    const { sightings, method } = this;
    this.empty(writer);
    if (rows === null || method === null) return;
    const { curscr, columns, lines } = writer.screen;
    for (const { area } of sightings) {
      for (let y = area.top; y < Math.min(area.bottom, lines); y++) {
        const shown = curscr.grid.write(y);
        const wanted = shown.slice();
        markStale(shown, area.left, area.right);
        rows.paint(y, wanted, shown, 0, columns);
      }
    }
  }

  private methodFor(graphics: Graphics): Method | null {
    if (graphics.method === "sixel") return new Sixel(graphics, this.survey.measures.sixelLimits);
    return graphics.method === "kitty" ? new Kitty() : null;
  }

  private empty(writer: FrameWriter): void {
    this.method?.prepare(writer, [], false);
    this.method?.finish(writer);
    this.method = this.madeFor = null;
    this.sightings = [];
  }

  /** Whether a row that had a picture has changed or gone, or one that has changed has a picture. */
  private mayHaveChanged({ screen, rows }: FrameWriter): boolean {
    const { sightings } = this;
    for (let y = 0; y < rows; y++) {
      if (screen.newscr.firstChanged[y] === UNCHANGED) continue;
      if (sightings.some(({ area }) => y >= area.top && y < area.bottom)) return true;
      if (hasTiles(screen, y)) return true;
    }
    return sightings.some(({ area }) => area.bottom > rows);
  }
}

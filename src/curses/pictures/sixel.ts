import { BACKGROUND, BLANK, COLOR_DEFAULT } from "../cells/cell.js";
import type { Picture, Tile } from "../cells/picture.js";
import { isEmpty, isSameRect, type Rect, rectAt } from "../cells/rect.js";
import { UNKNOWN } from "../update/cursor.js";
import type { FrameWriter } from "../update/frame-writer.js";
import { Backdrop } from "./backdrop.js";
import type { Graphics } from "./graphics.js";
import { type Method, repaint } from "./method.js";
import { type Indexed, quantize } from "./quantize.js";
import type { Sighting } from "./sightings.js";
import { BAND_HEIGHT, putSixel } from "./sixel-encoder.js";

/** What a terminal takes of sixel pictures. */
export interface SixelLimits {
  colorCount: number;
  width: number;
  height: number;
  /** How many pictures it holds, those that have been written over included. */
  slots: number;
}

/** A picture of more pixels than this would hold up its frame for too long. */
const MAX_PIXELS = 2 ** 24;

/** Other output may have taken every slot. */
const UNCOUNTED = Number.MAX_SAFE_INTEGER;

/** Cells that one sixel picture covers. */
interface Piece {
  readonly sighting: Sighting;
  readonly area: Rect;
  /** Whether it has yet to be sent, or a cell under it has been written since. */
  isDue: boolean;
}

const cellsIn = ({ top, left, bottom, right }: Rect): number => (bottom - top) * (right - left);

function isSamePiece({ sighting: a, area }: Piece, { sighting: b, area: other }: Piece): boolean {
  const isSamePlace = a.y === b.y && a.x === b.x && isSameRect(area, other);
  return isSamePlace && a.picture === b.picture && a.paper === b.paper;
}

/** Writes blanks over `area`. xterm keeps a picture under erased cells, and shows it again later. */
function wipe(writer: FrameWriter, area: Rect): void {
  const { cursor, out, rendition, screen } = writer;
  const width = Math.min(area.right, screen.columns) - area.left;
  rendition.reset();
  for (let y = area.top; y < Math.min(area.bottom, screen.lines - 1) && width > 0; y++) {
    cursor.moveTo(y, area.left);
    out.sequence(" ".repeat(width));
    cursor.advance(width);
  }
  repaint(writer, area);
}

/** Sixel, over blank cells. Text would wipe it, so a picture that is partly covered has half blocks. */
export class Sixel implements Method {
  pinsCells = false;
  private pieces: Piece[] = [];
  private slotsTaken = UNCOUNTED;
  private readonly quantized = new WeakMap<Picture, Indexed & { readonly key: string }>();
  private readonly blank = Int32Array.of(BLANK, 0, COLOR_DEFAULT, 0);

  constructor(
    private readonly graphics: Graphics,
    private readonly limits: SixelLimits,
  ) {}

  prepare(writer: FrameWriter, sightings: readonly Sighting[], wasErased: boolean): void {
    const old = this.pieces;
    const pieces: Piece[] = [];
    for (const sighting of sightings) {
      const more = this.piecesOf(sighting, writer);
      if (pieces.length + more.length <= this.limits.slots) pieces.push(...more);
    }
    this.pieces = pieces.map((piece) => old.find((other) => isSamePiece(piece, other)) ?? piece);
    const added = this.pieces.filter((piece) => wasErased || !old.includes(piece));
    if (wasErased) this.slotsTaken = UNCOUNTED;
    const isFull = added.length > 0 && this.slotsTaken + added.length > this.limits.slots;
    for (const piece of wasErased ? [] : old) {
      if (isFull || !this.pieces.includes(piece)) wipe(writer, piece.area);
    }
    if (isFull) this.freeSlots(writer);
    for (const { area } of added) repaint(writer, area);
    // Terminals differ in what scrolling does to a sixel picture, even to one outside the region.
    this.pinsCells = old.length + pieces.length > 0;
  }

  write({ cursor, out, rendition }: FrameWriter, y: number, x: number, tile: Tile): boolean {
    const piece = this.pieces.find(
      ({ area }) => y >= area.top && y < area.bottom && x >= area.left && x < area.right,
    );
    if (piece === undefined) return false;
    piece.isDue = true;
    this.blank[BACKGROUND] = tile.paper;
    cursor.moveTo(y, x);
    rendition.settle();
    rendition.adopt(this.blank, 0);
    out.byte(BLANK);
    cursor.advance(1);
    return true;
  }

  finish(writer: FrameWriter): void {
    for (const piece of this.pieces) {
      if (piece.isDue) this.send(writer, piece);
      piece.isDue = false;
    }
    this.pinsCells = this.pieces.length > 0;
  }

  /** When xterm is full it forgets its topmost picture, so all the old ones are scrolled away. */
  private freeSlots(writer: FrameWriter): void {
    const { lines, columns } = writer.screen;
    writer.resetRegion();
    writer.out.sequence(`\x1b[${lines}S`);
    repaint(writer, rectAt(0, 0, lines, columns));
    this.slotsTaken = 0;
  }

  private piecesOf(sighting: Sighting, { isInline, screen }: FrameWriter): Piece[] {
    const { cellWidth, cellHeight } = this.graphics;
    const { picture, cellCount } = sighting;
    // The cursor goes below a sixel picture, so one on the last row would scroll the screen.
    const whole = { ...sighting.area, bottom: Math.min(sighting.area.bottom, screen.lines - 1) };
    const isHuge = picture.lines * cellHeight * picture.columns * cellWidth > MAX_PIXELS;
    // Inline, any row may be the last.
    if (isInline || isHuge || isEmpty(whole) || cellCount < cellsIn(sighting.area)) return [];
    const lines = Math.max(1, Math.floor(this.limits.height / cellHeight));
    const columns = Math.max(1, Math.floor(this.limits.width / cellWidth));
    const pieces: Piece[] = [];
    for (let top = whole.top; top < whole.bottom; top += lines) {
      const bottom = Math.min(top + lines, whole.bottom);
      for (let left = whole.left; left < whole.right; left += columns) {
        const right = Math.min(left + columns, whole.right);
        pieces.push({ sighting, area: { top, left, bottom, right }, isDue: true });
      }
    }
    return pieces;
  }

  private send(writer: FrameWriter, { sighting, area }: Piece): void {
    const { cellWidth, cellHeight } = this.graphics;
    const { cursor, out, screen } = writer;
    const top = (area.top - sighting.y) * cellHeight;
    let height = (area.bottom - area.top) * cellHeight;
    // Some terminals count the last band whole, and it must not reach the last row.
    if (area.bottom === screen.lines - 1) height -= height % BAND_HEIGHT;
    writer.resetRegion();
    cursor.moveTo(area.top, area.left);
    putSixel(out, this.indexedOf(sighting, writer), {
      top,
      bottom: top + height,
      left: (area.left - sighting.x) * cellWidth,
      right: (area.right - sighting.x) * cellWidth,
    });
    cursor.assume(UNKNOWN, UNKNOWN);
    this.slotsTaken++;
  }

  private indexedOf({ picture, paper }: Sighting, { screen }: FrameWriter): Indexed {
    const { colorScheme } = screen.terminal.features;
    const key = `${paper} ${colorScheme}`;
    const known = this.quantized.get(picture);
    if (known?.key === key) return known;
    const { cellWidth, cellHeight } = this.graphics;
    const indexed = quantize(
      picture.pixels,
      [picture.columns * cellWidth, picture.lines * cellHeight],
      new Backdrop(paper, colorScheme),
      this.limits.colorCount,
    );
    this.quantized.set(picture, { ...indexed, key });
    return indexed;
  }
}

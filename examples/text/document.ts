import { endianness } from "node:os";
import { detectFormat, type Encoding, type Format, SAMPLE_SIZE } from "./encoding.js";
import { type ColorCode, parseLine, plainText } from "./markup.js";
import type { Source } from "./source.js";

/** A longer line is cut into pieces at multiples of this offset, so none is ever read whole. */
export const PIECE_SIZE = 16_000;
/** Room for a character and a line break. */
const SLACK = 8;
const LONGEST_PIECE = 2 * (PIECE_SIZE + SLACK);
/** How far past a cut a search looks, in bytes. */
export const RUN_ON_SIZE = 1024;
/** How many bytes to take in one go when working through a whole document. */
export const CHUNK_SIZE = 256 * 1024;

/** A line, or a piece of a very long one, from byte `start` to byte `end`. */
export interface Line {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly codes: readonly ColorCode[];
  /** For a piece that was cut, how the line goes on. */
  readonly runOn: string;
}

/** Code units as they lie on disk, and what a line feed and a carriage return look like there. */
interface Units {
  readonly units: Uint8Array | Uint16Array | Uint32Array;
  readonly lf: number;
  readonly cr: number;
}

/**
 * The lines of a source. A line is known by its byte offset and found by looking nearby, so the end
 * of a huge file is as close as its start.
 */
export class Document {
  private detected: { format: Format; key: string } | undefined;

  constructor(
    readonly source: Source,
    private readonly chosenEncoding?: Encoding,
  ) {}

  /** It can change while the first bytes arrive, and when the file is replaced. */
  get format(): Format {
    const { source } = this;
    const key = `${source.generation} ${Math.min(source.size, SAMPLE_SIZE)}`;
    if (this.detected?.key !== key) {
      const format = detectFormat(source.read(0, SAMPLE_SIZE), this.chosenEncoding);
      this.detected = { format, key };
    }
    return this.detected.format;
  }

  get start(): number {
    return this.format.start;
  }

  get end(): number {
    const { size } = this.source;
    return size - (size % this.format.encoding.unitSize);
  }

  /** The plain text between two offsets, with its line breaks as they are. */
  text(start: number, end: number): string {
    return plainText(this.decode(start, end));
  }

  /** The line that starts at `start`. */
  line(start: number): Line {
    const end = this.lineAfter(start);
    const raw = this.decode(start, end);
    const content = raw.replace(/\r?\n$|\r$/, "");
    const runOn = content === raw ? this.text(end, end + RUN_ON_SIZE) : "";
    return { start, end, runOn, ...parseLine(content) };
  }

  /** Where the line after the one at `start` starts. */
  lineAfter(start: number): number {
    const { unitSize } = this.format.encoding;
    const { units, lf, cr } = this.units(start, start + LONGEST_PIECE);
    const found = units.findIndex((unit) => unit === lf || unit === cr);
    const breakLength = units[found] === cr && units[found + 1] === lf ? 2 : 1;
    const end = start + (found < 0 ? units.length : found + breakLength) * unitSize;
    for (let at = start - (start % PIECE_SIZE) + PIECE_SIZE; at < end; at += PIECE_SIZE) {
      const cut = this.cutNear(at);
      if (cut !== undefined) return cut;
    }
    return end;
  }

  /** Where the line that holds the byte at `offset` starts. Past the end, that is the last line. */
  lineStart(offset: number): number {
    const { unitSize } = this.format.encoding;
    const place = Math.min(offset - (offset % unitSize), this.end - unitSize);
    if (place <= this.start) return this.start;
    const from = Math.max(this.start, place - LONGEST_PIECE);
    const { units, lf, cr } = this.units(from, place + unitSize);
    const ownUnits = units.at(-1) === lf && units.at(-2) === cr ? 2 : 1;
    const found = units.subarray(0, -ownUnits).findLastIndex((unit) => unit === lf || unit === cr);
    const start = from + (found + 1) * unitSize;
    for (let at = place - (place % PIECE_SIZE); at > start; at -= PIECE_SIZE) {
      const cut = this.cutNear(at);
      if (cut !== undefined && cut <= place) return cut;
    }
    return start;
  }

  /** The end of a run of whole lines from `start` that is about `CHUNK_SIZE` long. */
  chunkEnd(start: number): number {
    return start + CHUNK_SIZE < this.end ? this.lineStart(start + CHUNK_SIZE) : this.end;
  }

  /** How many line breaks begin between two offsets. */
  countBreaks(start: number, end: number): number {
    const lead = start > 0 ? 1 : 0;
    const { units, lf, cr } = this.units(start - lead * this.format.encoding.unitSize, end);
    let count = 0;
    for (let index = lead; index < units.length; index++) {
      const unit = units[index];
      if (unit === cr || (unit === lf && units[index - 1] !== cr)) count++;
    }
    return count;
  }

  private decode(start: number, end: number): string {
    return this.format.encoding.decode(this.source.read(start, Math.min(end, this.end)));
  }

  private units(start: number, end: number): Units {
    const { unitSize, isBigEndian } = this.format.encoding;
    const { buffer, byteOffset, length } = this.source.read(start, Math.min(end, this.end));
    const View = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array }[unitSize];
    const shift = isBigEndian === (endianness() === "BE") ? 0 : 8 * (unitSize - 1);
    const units = new View(buffer as ArrayBuffer, byteOffset, length / unitSize);
    return { units, lf: 0x0a << shift, cr: 0x0d << shift };
  }

  /** If the line that runs through `at` is long enough to cut, the character boundary there. */
  private cutNear(at: number): number | undefined {
    if (at + SLACK > this.end) return undefined;
    const { units, lf, cr } = this.units(at - PIECE_SIZE, at + SLACK);
    if (units.includes(lf) || units.includes(cr)) return undefined;
    const { unitSize, isBigEndian } = this.format.encoding;
    const bytes = this.source.read(at, at + 4);
    if (unitSize === 4) return at;
    const isLowSurrogate = bytes[isBigEndian ? 0 : 1] >> 2 === 0b110111;
    if (unitSize === 2) return isLowSurrogate ? at + 2 : at;
    const firstLeadByte = bytes.findIndex((byte) => byte >> 6 !== 0b10);
    return at + Math.max(0, firstLeadByte);
  }
}

import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import type { Pixels } from "../../curses/index.js";
import type { Header } from "../files/header.js";

const SIGNATURE_BYTES = 8;
/** A chunk's length, kind and checksum. */
const FRAME_BYTES = 12;
/** The samples in a pixel, by colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** The first column and row of each pass of an interlaced picture, and its steps across and down. */
// biome-ignore format: a pass is four numbers
const PASSES = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];

const kindOf = (chunk: Buffer): string => chunk.toString("latin1", 4, 8);

/** The chunks up to the last. Some programs leave more after it. */
function chunksOf(file: Buffer): Buffer[] {
  const chunks: Buffer[] = [];
  for (let at = SIGNATURE_BYTES; ; ) {
    const chunk = file.subarray(at, at + FRAME_BYTES + file.readUInt32BE(at));
    chunks.push(chunk);
    if (kindOf(chunk) === "IEND") return chunks;
    at += chunk.length;
  }
}

/** The bytes that the pixels take once inflated. `start` is the first chunk. */
function inflatedSize({ width, height }: Header, start: Buffer): number {
  const [depth, colorType, , , isInterlaced] = start.subarray(16);
  let size = 0;
  for (const [x, y, across, down] of isInterlaced ? PASSES : [[0, 0, 1, 1]]) {
    const bits = Math.ceil((width - x) / across) * depth * CHANNELS[colorType];
    if (bits > 0) size += (1 + Math.ceil(bits / 8)) * Math.ceil((height - y) / down);
  }
  return size;
}

export function decodePng(file: Buffer, header: Header): Pixels {
  const chunks = chunksOf(file);
  const named = (kind: string): Buffer[] => chunks.filter((chunk) => kindOf(chunk) === kind);
  // pngjs would obey a second header, inflate without limit, and show stale memory for missing rows.
  if (named("IHDR").length > 1) throw new Error("There are two headers.");
  const size = inflatedSize(header, chunks[0]);
  const deflated = Buffer.concat(named("IDAT").map((chunk) => chunk.subarray(8, -4)));
  const { length } = inflateSync(deflated, { maxOutputLength: 2 * size });
  if (length < size) throw new Error("Rows are missing.");
  const end = chunks.reduce((sum, chunk) => sum + chunk.length, SIGNATURE_BYTES);
  return PNG.sync.read(file.subarray(0, end));
}

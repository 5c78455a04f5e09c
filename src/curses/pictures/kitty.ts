import { COLOR_RGB, COLOR_VALUE } from "../cells/cell.js";
import type { Picture, Tile } from "../cells/picture.js";
import type { FrameWriter } from "../update/frame-writer.js";
import { Look } from "../update/look.js";
import { nearestColor } from "../update/nearest-color.js";
import type { Method } from "./method.js";
import { PLACE_MARKS } from "./place-marks.js";
import type { Sighting } from "./sightings.js";

const PLACEHOLDER = 0x10eeee;
/** The most base64 that the protocol takes in one command. */
const CHUNK_LENGTH = 4096;
/** The most pixels that kitty takes along a side. */
const MAX_SIDE = 10_000;

/** `q=2` asks for no reply, which might come after the program has ended. */
const command = (keys: string, payload = ""): string => `\x1b_G${keys},q=2;${payload}\x1b\\`;

function fits({ lines, columns, pixels }: Picture): boolean {
  const hasMarks = Math.max(lines, columns) <= PLACE_MARKS.length;
  return hasMarks && Math.max(pixels.width, pixels.height) <= MAX_SIDE;
}

const payloads = new WeakMap<Picture, string>();

function payloadOf(picture: Picture): string {
  // A `require` here would break an app that is bundled as an ES module.
  const { deflateSync } = process.getBuiltinModule("node:zlib");
  const { buffer, byteOffset, length } = picture.pixels.data;
  const payload =
    payloads.get(picture) ??
    deflateSync(new Uint8Array(buffer, byteOffset, length), { level: 1 }).toString("base64");
  payloads.set(picture, payload);
  return payload;
}

/** The commands that give the terminal `picture`, to show wherever placeholders name `id`. */
function upload(picture: Picture, id: number): string {
  const { pixels, lines, columns } = picture;
  const payload = payloadOf(picture);
  let keys = `a=T,U=1,i=${id},f=32,o=z,s=${pixels.width},v=${pixels.height},c=${columns},r=${lines},`;
  let commands = "";
  for (let at = 0; at < payload.length; at += CHUNK_LENGTH) {
    const end = at + CHUNK_LENGTH;
    commands += command(`${keys}m=${end < payload.length ? 1 : 0}`, payload.slice(at, end));
    keys = "";
  }
  return commands;
}

/** kitty's Unicode placeholders. The terminal holds a picture for just as long as a cell shows it. */
export class Kitty implements Method {
  readonly pinsCells = false;
  private readonly ids = new Map<Picture, number>();
  /** Ids are shared with every other program in the terminal, so they start anywhere. */
  private lastId = Math.floor(Math.random() * COLOR_VALUE);
  private unwanted: number[] = [];
  private readonly look = new Look();

  prepare({ out }: FrameWriter, sightings: readonly Sighting[], wasErased: boolean): void {
    const { ids } = this;
    const wanted = new Set(sightings.map(({ picture }) => picture).filter(fits));
    for (const [picture, id] of ids) {
      if (wanted.has(picture) && !wasErased) continue;
      this.unwanted.push(id);
      ids.delete(picture);
    }
    for (const picture of wanted) {
      if (ids.has(picture)) continue;
      this.lastId = (this.lastId % COLOR_VALUE) + 1;
      ids.set(picture, this.lastId);
      out.append(Buffer.from(upload(picture, this.lastId), "latin1"));
    }
  }

  write(writer: FrameWriter, y: number, x: number, tile: Tile): boolean {
    const { cursor, out, rendition, screen } = writer;
    const id = this.ids.get(tile.picture);
    if (id === undefined) return false;
    // The id is the text's colour, so it is never brought down to the terminal's palette.
    this.look.foreground = COLOR_RGB | id;
    this.look.background = nearestColor(tile.paper, screen.terminal.features.colors);
    cursor.moveTo(y, x);
    rendition.settle();
    rendition.show(this.look);
    // With both marks in every cell, any part of a picture can be moved or covered.
    out.utf8(PLACEHOLDER);
    out.utf8(PLACE_MARKS[tile.y]);
    out.utf8(PLACE_MARKS[tile.x]);
    cursor.advance(1);
    return true;
  }

  /** A picture is deleted after its cells have been written over, so that none shows empty. */
  finish({ out }: FrameWriter): void {
    for (const id of this.unwanted) out.sequence(command(`a=d,d=I,i=${id}`));
    this.unwanted = [];
  }
}

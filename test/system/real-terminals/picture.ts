const PIXEL_BYTES = 4;
const COLOR_ENTRY_BYTES = 12;
const PLAIN_DIFFERENCE = 64;
const CELL_PIXELS = 16;
const SPECK_PIXELS = 3;

/** What an X server shows, from the file in `xwd`'s format that it keeps its screen in. */
export class Picture {
  readonly width: number;
  private readonly pixels: Buffer;

  constructor(dump: Buffer) {
    const [headerBytes, colorCount] = [dump.readUInt32BE(0), dump.readUInt32BE(76)];
    this.width = dump.readUInt32BE(48) / PIXEL_BYTES;
    this.pixels = dump.subarray(headerBytes + colorCount * COLOR_ENTRY_BYTES);
  }

  /** Where the pixels of the two differ, as `[y, x]`. */
  differences(other: Picture): [y: number, x: number][] {
    const found: [number, number][] = [];
    if (this.pixels.equals(other.pixels)) return found;
    for (let at = 0; at < this.pixels.length; at += PIXEL_BYTES) {
      if (this.pixels.readUIntLE(at, 3) === other.pixels.readUIntLE(at, 3)) continue;
      const index = at / PIXEL_BYTES;
      found.push([Math.floor(index / this.width), index % this.width]);
    }
    return found;
  }

  /** Whether they differ in specks at most: the tip of a letter shows in some blanks and not others. */
  looksLike(other: Picture): boolean {
    const places = this.differences(other);
    const countNear = ([y, x]: [number, number]) =>
      places.filter((place) => Math.hypot(place[0] - y, place[1] - x) <= CELL_PIXELS).length;
    return places.every((place) => countNear(place) <= SPECK_PIXELS);
  }

  /** Which of the two a pixel plainly is, in any terminal's palette. */
  colorAt(y: number, x: number): "red" | "green" | undefined {
    const [, green, red] = this.pixels.subarray((y * this.width + x) * PIXEL_BYTES);
    if (Math.abs(red - green) < PLAIN_DIFFERENCE) return undefined;
    return red > green ? "red" : "green";
  }
}

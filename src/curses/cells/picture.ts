/** Four bytes for each pixel (red, green, blue and opacity), row by row from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Pixels that fill a block of cells. Make one with `newpicture`. It is opaque, and never changes. */
export class Picture {
  /** Its tiles, row by row, on the background that it was last drawn on. */
  tiles: { readonly key: string; readonly list: readonly Tile[] } | null = null;

  constructor(
    readonly pixels: Pixels,
    readonly lines: number,
    readonly columns: number,
  ) {}
}

/** One cell of a picture. To all but the terminal it is `text`, a half block or a blank. */
export interface Tile {
  readonly picture: Picture;
  readonly y: number;
  readonly x: number;
  readonly text: string;
  readonly foreground: number;
  readonly background: number;
  /** The colour word of what shows through the picture. */
  readonly paper: number;
  /** The last id that a `GlyphTable` gave it, which may have been reclaimed since. */
  code: number;
}

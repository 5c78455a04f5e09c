import { COLOR_INDEXED, COLOR_KIND, COLOR_RGB, COLOR_VALUE } from "../cells/cell.js";
import type { Features } from "../terminal/features.js";
import { rgbOfIndex } from "../update/nearest-color.js";

/** From `Backdrop.under`: the pixel is left out, and the background shows. */
export const CLEAR = -1;

const SCHEME_COLORS = { light: 0xffffff, dark: 0x000000 };

/** What lies behind a picture, for the methods that can only paint a pixel or leave it out. */
export class Backdrop {
  private readonly rgb: number | undefined;
  /** Where the colour is a guess, faint pixels are better left out than blended with it. */
  private readonly leastOpacity: number;

  /** `paper` is a colour word. */
  constructor(paper: number, scheme: Features["colorScheme"]) {
    const kind = paper & COLOR_KIND;
    if (kind === COLOR_RGB) this.rgb = paper & COLOR_VALUE;
    else if (kind === COLOR_INDEXED) this.rgb = rgbOfIndex(paper & COLOR_VALUE);
    else this.rgb = scheme && SCHEME_COLORS[scheme];
    this.leastOpacity = kind === COLOR_RGB ? 1 : this.rgb === undefined ? 128 : 48;
  }

  /** The colour, as 0xrrggbb or `CLEAR`, that a pixel has with this under it. */
  under(red: number, green: number, blue: number, opacity: number): number {
    const { rgb } = this;
    if (opacity < this.leastOpacity) return CLEAR;
    if (opacity === 255 || rgb === undefined) return (red << 16) | (green << 8) | blue;
    const share = opacity / 255;
    return (
      (mix(red, rgb >> 16, share) << 16) |
      (mix(green, (rgb >> 8) & 255, share) << 8) |
      mix(blue, rgb & 255, share)
    );
  }
}

function mix(over: number, under: number, share: number): number {
  return Math.round(over * share + under * (1 - share));
}

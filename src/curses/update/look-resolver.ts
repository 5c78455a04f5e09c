import {
  BACKGROUND,
  COLOR_BITS,
  FOREGROUND,
  STRIKETHROUGH,
  STYLE,
  STYLE_ATTRIBUTES,
  STYLE_PAIR,
  UNDERLINE_SHAPE,
  UNDERLINE_SHAPE_SHIFT,
} from "../cells/cell.js";
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../constants/attributes.js";
import {
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  Look,
  REVERSE,
  SHAPE_SHIFT,
  STRIKE,
  UNDERLINE,
} from "./look.js";
import type { LookEncoder } from "./look-encoders.js";
import { nearestColor } from "./nearest-color.js";
import type { UpdatedScreen } from "./updated-screen.js";

/** No cell has this foreground word. */
const NO_CELL = -1;

/** `ncv` lists attributes in the order of a `chtype`'s bits, but for italics. */
function attributesBarredByColor(ncv: number): number {
  return ncv <= 0 ? 0 : ((ncv & 0x1ff) << 16) | (ncv & 0x8000 ? A_ITALIC : 0);
}

/** Works out how a terminal shows a cell, from its pair, its direct colours and its attributes. */
export class LookResolver {
  private readonly barredByColor: number;

  /** The last cell's words and their look: neighbours nearly always share them. */
  private readonly resolved = new Look();
  private resolvedStyle = 0;
  private resolvedForeground = NO_CELL;
  private resolvedBackground = 0;

  constructor(
    private readonly screen: UpdatedScreen,
    private readonly encoder: LookEncoder,
  ) {
    this.barredByColor = attributesBarredByColor(screen.terminal.entry.number("ncv"));
  }

  /** Call when pairs or the terminal's features may have changed. */
  rereadColors(): void {
    this.resolvedForeground = NO_CELL;
  }

  /** How the terminal shows the cell at word `at`. The result lasts until the next call. */
  lookOf(row: Int32Array, at: number): Look {
    const style = row[at + STYLE];
    const foreground = row[at + FOREGROUND];
    const background = row[at + BACKGROUND];
    if (
      style !== this.resolvedStyle ||
      foreground !== this.resolvedForeground ||
      background !== this.resolvedBackground
    ) {
      this.resolve(style, foreground, background);
    }
    return this.resolved;
  }

  private resolve(style: number, foreground: number, background: number): void {
    const { palette, terminal } = this.screen;
    const { features } = terminal;
    const look = this.resolved;
    const pair = style & STYLE_PAIR;
    const ink = foreground & COLOR_BITS || palette.foregroundOf(pair);
    const paper = background & COLOR_BITS || palette.backgroundOf(pair);
    look.foreground = nearestColor(ink, features.colors);
    look.background = nearestColor(paper, features.colors);

    let attributes = style & STYLE_ATTRIBUTES;
    if (attributes & this.barredByColor && look.hasColor) {
      if (attributes & this.barredByColor & A_REVERSE) {
        look.background = look.foreground;
        look.foreground = nearestColor(paper, features.colors);
      }
      attributes &= ~this.barredByColor;
    }
    look.modes = attributes === 0 ? 0 : this.modesOf(attributes);
    if (foreground & STRIKETHROUGH && features.strikethrough) {
      look.modes |= STRIKE & this.encoder.modes;
    }
    const shape = (foreground & UNDERLINE_SHAPE) >> UNDERLINE_SHAPE_SHIFT;
    if (shape > 1 && look.modes & UNDERLINE && features.underlineShapes) {
      look.modes |= (shape << SHAPE_SHIFT) & this.encoder.modes;
    }
    this.resolvedStyle = style;
    this.resolvedForeground = foreground;
    this.resolvedBackground = background;
  }

  private modesOf(attributes: number): number {
    const { modes: available, standout } = this.encoder;
    const wanted =
      (attributes & A_BOLD ? BOLD : 0) |
      (attributes & A_DIM ? DIM : 0) |
      (attributes & A_ITALIC ? ITALIC : 0) |
      (attributes & A_UNDERLINE ? UNDERLINE : 0) |
      (attributes & A_BLINK ? BLINK : 0) |
      (attributes & A_REVERSE ? REVERSE : 0) |
      (attributes & A_INVIS ? INVISIBLE : 0);
    const standsOut = attributes & A_STANDOUT || wanted & ~available & REVERSE;
    return (wanted & available) | (standsOut ? standout : 0);
  }
}

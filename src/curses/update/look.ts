import { COLOR_DEFAULT } from "../cells/cell.js";

// Bit n of a look's modes is the one that SGR parameter n turns on.
export const BOLD = 1 << 1;
export const DIM = 1 << 2;
export const ITALIC = 1 << 3;
export const UNDERLINE = 1 << 4;
export const BLINK = 1 << 5;
export const REVERSE = 1 << 7;
export const INVISIBLE = 1 << 8;
export const STRIKE = 1 << 9;
/** Only on terminals where standout is not made of the other modes. */
export const STANDOUT = 1 << 10;
export const SHAPE_SHIFT = 11;
export const SHAPE = 7 << SHAPE_SHIFT;

/** The modes that show on a cell with no text. */
export const SHOWN_ON_BLANKS = UNDERLINE | REVERSE | STRIKE | STANDOUT;

/** How a terminal draws text: a cell's style, cut down to what that terminal has. */
export class Look {
  modes = 0;
  foreground = COLOR_DEFAULT;
  background = COLOR_DEFAULT;

  get hasColor(): boolean {
    return this.foreground !== COLOR_DEFAULT || this.background !== COLOR_DEFAULT;
  }

  equals(other: Look): boolean {
    return (
      this.modes === other.modes &&
      this.foreground === other.foreground &&
      this.background === other.background
    );
  }

  /** Whether a blank is the same in both looks, which its foreground seldom bears on. */
  equalsOnBlanks(other: Look): boolean {
    if (((this.modes | other.modes) & SHOWN_ON_BLANKS) !== 0) return this.equals(other);
    return this.background === other.background;
  }

  copy(other: Look): void {
    this.modes = other.modes;
    this.foreground = other.foreground;
    this.background = other.background;
  }
}

export const PLAIN_LOOK: Readonly<Look> = new Look();

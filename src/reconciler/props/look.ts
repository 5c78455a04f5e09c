import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
  COLOR_BITS,
  type Pen,
  PLAIN_PEN,
  STRIKETHROUGH,
  STYLE_PAIR,
  UNDERLINE_SHAPE,
  UNDERLINE_SHAPE_SHIFT,
} from "../../curses/host.js";
import { type Color, parseColor } from "./color.js";
import type { AnyProps } from "./types.js";

const UNDERLINE_SHAPES = { single: 0, double: 2, curly: 3, dotted: 4, dashed: 5 };

/** What an element changes in the pen that it inherits. Alone, it is the pen for a plain parent. */
export class Look implements Pen {
  style = 0;
  foreground = 0;
  background = 0;
  link = "";
  /** The bits of `style` and `foreground` that this look decides. */
  private styleMask = 0;
  private foregroundMask = 0;

  copy(): Look {
    return Object.assign(new Look(), this);
  }

  setAttribute(attribute: number, isOn: boolean | undefined): void {
    if (isOn === undefined || isOn === null) return;
    this.styleMask |= attribute;
    this.style = isOn ? this.style | attribute : this.style & ~attribute;
  }

  /** Sets the `bits` of the foreground word: the colour, or one of the decorations beside it. */
  setForeground(bits: number, value: number): void {
    this.foregroundMask |= bits;
    this.foreground = (this.foreground & ~bits) | value;
  }

  /** Hands the foreground colour back to the parent. */
  inheritColor(): void {
    this.foregroundMask &= ~COLOR_BITS;
    this.foreground &= ~COLOR_BITS;
  }

  setUnderline(isOn: boolean, shape: number): void {
    this.setAttribute(A_UNDERLINE, isOn);
    this.setForeground(UNDERLINE_SHAPE, shape << UNDERLINE_SHAPE_SHIFT);
  }

  /** The pen for an element with this look, whose parent draws in `pen`. */
  over(pen: Pen): Pen {
    if (this === INHERIT) return pen;
    if (pen === PLAIN_PEN) return this;
    const result = new Look();
    result.style = (pen.style & ~this.styleMask) | this.style;
    result.foreground = (pen.foreground & ~this.foregroundMask) | this.foreground;
    result.background = this.background || pen.background;
    result.link = this.link || pen.link;
    return result;
  }

  /** This look inside `outer`, as one. */
  within(outer: Look): Look {
    if (this === INHERIT || outer === INHERIT) return this === INHERIT ? outer : this;
    const result = Object.assign(new Look(), this.over(outer));
    result.styleMask = this.styleMask | outer.styleMask;
    result.foregroundMask = this.foregroundMask | outer.foregroundMask;
    return result;
  }

  /** Whether blank cells look any different under it. */
  get changesBlanks(): boolean {
    return this.background !== 0 || (this.styleMask & A_REVERSE) !== 0;
  }
}

/** The look that changes nothing. */
export const INHERIT: Look = new Look();

/** The look of an element's style props, which have been checked. */
export function readLook(props: AnyProps): Look {
  const look = colorLook(props.color);
  look.background = parseColor(props.backgroundColor) ?? 0;
  look.link = props.href ?? "";
  look.setAttribute(A_BOLD, props.bold);
  look.setAttribute(A_DIM, props.dimColor ?? props.dim);
  look.setAttribute(A_ITALIC, props.italic);
  look.setAttribute(A_REVERSE, props.inverse);
  look.setAttribute(A_BLINK, props.blink);
  const { underline = null, strikethrough = null } = props;
  if (underline !== null) {
    look.setUnderline(!!underline, typeof underline === "string" ? UNDERLINE_SHAPES[underline] : 0);
  }
  if (strikethrough !== null) look.setForeground(STRIKETHROUGH, strikethrough ? STRIKETHROUGH : 0);
  return look;
}

/** A new look that sets the foreground colour, if one is given. */
export function colorLook(color: Color | undefined): Look {
  const look = new Look();
  const word = parseColor(color);
  if (word !== undefined) look.setForeground(COLOR_BITS, word);
  return look;
}

/** The pen for cells with no text: colours that show on a blank, and no underline or link. */
export function blankPen(pen: Pen): Pen {
  const style = pen.style & (A_REVERSE | STYLE_PAIR);
  if (style === 0 && pen.background === 0) return PLAIN_PEN;
  const foreground = style === 0 ? 0 : pen.foreground & COLOR_BITS;
  return { style, foreground, background: pen.background, link: "" };
}

export function isSamePen(a: Pen, b: Pen): boolean {
  return (
    a.style === b.style &&
    a.foreground === b.foreground &&
    a.background === b.background &&
    a.link === b.link
  );
}

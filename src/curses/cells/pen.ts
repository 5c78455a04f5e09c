import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
} from "../constants/attributes.js";
import {
  type CellStyle,
  COLOR_BITS,
  STRIKETHROUGH,
  UNDERLINE_SHAPE,
  UNDERLINE_SHAPE_SHIFT,
} from "./cell.js";
import { type Color, parseColor } from "./color.js";
import { type Code, codesOf } from "./color-codes.js";

const UNDERLINE_SHAPES = ["single", "", "double", "curly", "dotted", "dashed"];

/** What a pen changes. What it leaves out stays as the window has it; `false` turns a thing off. */
export interface PenOptions {
  color?: Color;
  backgroundColor?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  /** A shape that the terminal lacks shows as a plain line. */
  underline?: boolean | "single" | "double" | "curly" | "dotted" | "dashed";
  strikethrough?: boolean;
  inverse?: boolean;
  blink?: boolean;
  invisible?: boolean;
  /** Makes text a link to this URL. */
  href?: string;
}

/** Colours, decorations and a link to draw in. Make one with `newpen`. It is opaque, and never changes. */
export class Pen implements CellStyle {
  style = 0;
  foreground = 0;
  background = 0;
  link = "";
  /** The bits of `style` and of `foreground` that this pen decides. */
  styleMask = 0;
  foregroundMask = 0;

  /** Null if a colour, the underline or the link is of no known form. */
  static from(options: PenOptions): Pen | null {
    const { color, backgroundColor, underline = null, strikethrough = null, href } = options;
    const { bold, dim, italic, inverse, blink, invisible } = options;
    const foreground = isUnset(color) ? 0 : parseColor(color);
    const background = isUnset(backgroundColor) ? 0 : parseColor(backgroundColor);
    const shape = underline && underline !== true ? UNDERLINE_SHAPES.indexOf(underline) : 0;
    if (foreground === undefined || background === undefined || shape < 0) return null;
    if (!isUnset(href) && typeof href !== "string") return null;
    const pen = draft;
    pen.style = pen.styleMask = pen.foreground = pen.foregroundMask = 0;
    pen.background = background;
    pen.link = href ?? "";
    pen.setAttribute(A_BOLD, bold);
    pen.setAttribute(A_DIM, dim);
    pen.setAttribute(A_ITALIC, italic);
    pen.setAttribute(A_REVERSE, inverse);
    pen.setAttribute(A_BLINK, blink);
    pen.setAttribute(A_INVIS, invisible);
    pen.setAttribute(A_UNDERLINE, underline);
    if (foreground !== 0) pen.setForeground(COLOR_BITS, foreground);
    if (underline !== null) pen.setForeground(UNDERLINE_SHAPE, shape << UNDERLINE_SHAPE_SHIFT);
    if (strikethrough !== null) pen.setForeground(STRIKETHROUGH, strikethrough ? STRIKETHROUGH : 0);
    return finishDraft();
  }

  /** This pen, with `outer` deciding what it leaves open. */
  over(outer: Pen): Pen {
    if (this === PLAIN_PEN) return outer;
    if (outer === PLAIN_PEN) return this;
    const pen = draft;
    pen.style = (outer.style & ~this.styleMask) | this.style;
    pen.foreground = (outer.foreground & ~this.foregroundMask) | this.foreground;
    pen.background = this.background || outer.background;
    pen.link = this.link || outer.link;
    pen.styleMask = this.styleMask | outer.styleMask;
    pen.foregroundMask = this.foregroundMask | outer.foregroundMask;
    return finishDraft();
  }

  equals(other: Pen): boolean {
    return (
      this.style === other.style &&
      this.foreground === other.foreground &&
      this.background === other.background &&
      this.link === other.link &&
      this.styleMask === other.styleMask &&
      this.foregroundMask === other.foregroundMask
    );
  }

  /** Whether erasing in it gives other blanks than erasing in an outer pen. */
  get changesBlanks(): boolean {
    return this.background !== 0 || (this.styleMask & A_REVERSE) !== 0;
  }

  /** The colour codes that begin and end each part of it, from the outermost in. */
  get codes(): Code[] {
    return codesOf(this);
  }

  private setAttribute(attribute: number, isOn: unknown): void {
    if (isOn === undefined || isOn === null) return;
    this.styleMask |= attribute;
    if (isOn) this.style |= attribute;
  }

  /** The foreground word holds the colour, and the decorations beside it. */
  private setForeground(bits: number, value: number): void {
    this.foregroundMask |= bits;
    this.foreground |= value;
  }
}

const isUnset = (value: unknown): boolean => value === undefined || value === null || value === "";

/** The pen that changes nothing. */
export const PLAIN_PEN: Pen = new Pen();

/** The pen that is being made. */
const draft = new Pen();
/** Pens by the top bits of a hash. An app has a few, and asks for them again at every frame. */
const recent: Pen[] = new Array(256).fill(PLAIN_PEN);

function finishDraft(): Pen {
  if (draft.equals(PLAIN_PEN)) return PLAIN_PEN;
  const { style, styleMask, foreground, foregroundMask, background, link } = draft;
  const slot =
    Math.imul(foreground + 259 * background + (style ^ (styleMask >> 8)), 0x9e3779b1) >>> 24;
  if (recent[slot].equals(draft)) return recent[slot];
  const pen = new Pen();
  pen.style = style;
  pen.styleMask = styleMask;
  pen.foreground = foreground;
  pen.foregroundMask = foregroundMask;
  pen.background = background;
  pen.link = link;
  recent[slot] = pen;
  return pen;
}

import { type PEN, wborder_rect, writeRun } from "../../curses/host.js";
import { intersect, type Rect, rectAt } from "../layout/rect.js";
import { penOf } from "../props/pen.js";
import type { AnyProps, BorderCharacters } from "../props/types.js";
import { breakLines, lineText } from "../text/break-lines.js";
import { cleanText } from "../text/clean.js";
import { type LineSymbols, lineSymbols, toSymbol } from "./line-symbols.js";
import type { PaintedBox } from "./painted-box.js";
import type { Painter } from "./painter.js";

/** The border of a `<Box>`, ready to draw. Which sides it has is in the box's layout style. */
export interface Border {
  readonly symbols: LineSymbols;
  /** One for the whole border, or one for each of `SIDES`. */
  readonly pens: readonly PEN[];
  readonly title: string;
  readonly titlePen: PEN;
}

const SIDES = ["Top", "Bottom", "Left", "Right"] as const;

const WBORDER_ARGUMENTS = {
  left: "ls",
  right: "rs",
  top: "ts",
  bottom: "bs",
  topLeft: "tl",
  topRight: "tr",
  bottomLeft: "bl",
  bottomRight: "br",
} as const;

export function readBorder(props: AnyProps): Border | null {
  const style = props.borderStyle ?? "single";
  if (style === "none") return null;
  const symbols = { ...lineSymbols(typeof style === "string" ? style : "single") };
  for (const part of Object.keys(WBORDER_ARGUMENTS) as (keyof BorderCharacters)[]) {
    const own = props[WBORDER_ARGUMENTS[part]] || (typeof style === "object" ? style[part] : 0);
    symbols[part] = toSymbol(own) ?? symbols[part];
  }
  const pens = SIDES.map((side) =>
    penOf({
      color: props[`border${side}Color`] ?? props.borderColor,
      dim: props[`border${side}DimColor`] ?? props.borderDimColor,
      backgroundColor: props[`border${side}BackgroundColor`] ?? props.borderBackgroundColor,
    }),
  );
  if (pens.every((pen) => pen.equals(pens[0]))) pens.length = 1;
  const titlePen = penOf({
    color: props.titleColor || (props.borderTopColor ?? props.borderColor),
    backgroundColor: props.borderTopBackgroundColor ?? props.borderBackgroundColor,
  });
  const title = cleanText(String(props.title ?? "")).replaceAll("\n", " ");
  return { symbols, pens, title, titlePen };
}

/** Draws the border of `box`, whose corner is at (y, x). */
export function paintBorder(
  painter: Painter,
  border: Border,
  box: PaintedBox,
  y: number,
  x: number,
  inherited: PEN,
  clip: Rect,
): void {
  const { pens, symbols } = border;
  if (isInterior(intersect(clip, painter.rows), box, y, x)) return;
  const sides = pens.length === 1 ? null : sidesOf(box, y, x);
  for (let index = 0; index < pens.length; index++) {
    const part = sides === null ? clip : intersect(sides[index], clip);
    if (painter.prepare(pens[index].over(inherited), part, true))
      drawLines(painter, symbols, box, y, x);
  }
  if (box.style.borderTop > 0) {
    paintTitle(painter, border, box, y, x, inherited, intersect(clip, painter.rows));
  }
}

function isInterior(cells: Rect, { height, width }: PaintedBox, y: number, x: number): boolean {
  return cells.top > y && cells.bottom < y + height && cells.left > x && cells.right < x + width;
}

/** The cells of each of `SIDES`. The corners go with the top and the bottom. */
function sidesOf({ height, width, style }: PaintedBox, y: number, x: number): Rect[] {
  const { borderTop, borderRight, borderBottom, borderLeft } = style;
  const between = height - borderTop - borderBottom;
  return [
    rectAt(y, x, borderTop, width),
    rectAt(y + height - 1, x, borderBottom, width),
    rectAt(y + borderTop, x, between, borderLeft),
    rectAt(y + borderTop, x + width - 1, between, borderRight),
  ];
}

function drawLines(
  painter: Painter,
  symbols: LineSymbols,
  box: PaintedBox,
  y: number,
  x: number,
): void {
  const { borderTop, borderRight, borderBottom, borderLeft } = box.style;
  wborder_rect(
    painter.win,
    y,
    x,
    box.height,
    box.width,
    borderLeft > 0 && symbols.left,
    borderRight > 0 && symbols.right,
    borderTop > 0 && symbols.top,
    borderBottom > 0 && symbols.bottom,
    symbols.topLeft,
    symbols.topRight,
    symbols.bottomLeft,
    symbols.bottomRight,
  );
}

function paintTitle(
  painter: Painter,
  { title, titlePen }: Border,
  box: PaintedBox,
  y: number,
  x: number,
  pen: PEN,
  clip: Rect,
): void {
  const between = box.width - 2;
  if (title === "" || between < 1 || y < clip.top) return;
  const line = breakLines(title, between, "truncate-end").at(0);
  // Room to spare goes first to a blank on each side, then to a piece of border before it.
  const blank = between - line.width >= 2 ? " " : "";
  const spare = between - line.width - 2 * blank.length;
  const inset = spare >= 2 ? 1 : 0;
  const { titleAlign } = box.props;
  const offset =
    titleAlign === "center" ? spare >> 1 : titleAlign === "right" ? spare - inset : inset;
  const text = blank + lineText(title, line) + blank;
  writeRun(painter.win, y, x + 1 + offset, text, 0, text.length, titlePen.over(pen), clip);
}

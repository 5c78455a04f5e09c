import { A_DIM, type Pen } from "../../curses/host.js";
import { type Rect, rectAt } from "../layout/rect.js";
import { colorLook, type Look } from "../props/look.js";
import type { AnyProps, BorderCharacters } from "../props/types.js";
import { breakLines, lineText } from "../text/break-lines.js";
import { cleanText } from "../text/clean.js";
import { type LineSymbols, lineSymbols, toSymbol } from "./line-symbols.js";
import type { PaintedBox } from "./painted-box.js";
import type { Painter } from "./painter.js";

/** The border of a `<Box>`, ready to draw. Which sides it has is in the box's layout style. */
export interface Border {
  readonly symbols: LineSymbols;
  readonly look: Look;
  readonly title: string;
  readonly titleLook: Look;
}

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
  const look = colorLook(props.borderColor);
  look.setAttribute(A_DIM, props.borderDimColor);
  const title = cleanText(String(props.title ?? "")).replaceAll("\n", " ");
  return { symbols, look, title, titleLook: colorLook(props.titleColor || props.borderColor) };
}

/** Draws the border of `box`, whose corner is at (y, x). */
export function paintBorder(
  painter: Painter,
  border: Border,
  box: PaintedBox,
  y: number,
  x: number,
  inherited: Pen,
  clip: Rect,
): void {
  const { symbols } = border;
  const { height, width } = box;
  const { borderTop, borderRight, borderBottom, borderLeft } = box.style;
  const pen = border.look.over(inherited);
  const lastX = x + width - 1;
  const paintEdge = (row: number, side: "top" | "bottom"): void => {
    if (row < painter.brush.top || row >= painter.brush.bottom) return;
    painter.stroke(rectAt(row, x, 1, width), symbols[side], pen, clip);
    if (borderRight) painter.stroke(rectAt(row, lastX, 1, 1), symbols[`${side}Right`], pen, clip);
    if (borderLeft) painter.stroke(rectAt(row, x, 1, 1), symbols[`${side}Left`], pen, clip);
    if (side === "top") paintTitle(painter, border, box, y, x, inherited, clip);
  };
  if (borderRight) painter.stroke(rectAt(y, lastX, height, 1), symbols.right, pen, clip);
  if (borderLeft) painter.stroke(rectAt(y, x, height, 1), symbols.left, pen, clip);
  if (borderBottom) paintEdge(y + height - 1, "bottom");
  if (borderTop) paintEdge(y, "top");
}

function paintTitle(
  painter: Painter,
  { title, titleLook }: Border,
  box: PaintedBox,
  y: number,
  x: number,
  pen: Pen,
  clip: Rect,
): void {
  const between = box.width - 2;
  if (title === "" || between < 1 || y < clip.top) return;
  const [line] = breakLines(title, between, "truncate-end");
  // Room to spare goes first to a blank on each side, then to a piece of border before it.
  const blank = between - line.width >= 2 ? " " : "";
  const spare = between - line.width - 2 * blank.length;
  const inset = spare >= 2 ? 1 : 0;
  const { titleAlign } = box.props;
  const offset =
    titleAlign === "center" ? spare >> 1 : titleAlign === "right" ? spare - inset : inset;
  const text = blank + lineText(title, line) + blank;
  painter.brush.text(y, x + 1 + offset, text, 0, text.length, titleLook.over(pen), clip);
}

import { type PEN, type WINDOW, writeRun } from "../../curses/host.js";
import type { Rect } from "../layout/rect.js";
import { ellipsis } from "../text/break-lines.js";
import { spanAt } from "../text/styled-text.js";
import type { TextBlock } from "../text/text-block.js";
import { codedLine } from "../text/transform.js";
import type { PaintedBox } from "./painted-box.js";
import type { Painter } from "./painter.js";

/** The columns that the lines of `node` have. */
export function roomOf(node: PaintedBox): number {
  return Math.max(0, node.width - Math.round(node.style.paddingLeft + node.style.paddingRight));
}

/** The column within `node` where a line that is `width` wide starts. */
export function indentOf(node: PaintedBox, width: number): number {
  const { textAlign } = node.props;
  const padding = Math.round(node.style.paddingLeft);
  if (textAlign !== "center" && textAlign !== "right") return padding;
  const spare = Math.max(0, roomOf(node) - width);
  return padding + (textAlign === "center" ? spare >> 1 : spare);
}

/** A background covers only the characters, unless the text was given a box to fill. */
function fillsItsBox({ style }: PaintedBox): boolean {
  const padding = style.paddingLeft + style.paddingRight + style.paddingTop + style.paddingBottom;
  return style.width !== undefined || style.height !== undefined || style.flexGrow + padding > 0;
}

function paintRange(
  win: WINDOW,
  { text, spans }: TextBlock<unknown>,
  y: number,
  x: number,
  start: number,
  end: number,
  pen: PEN,
  clip: Rect,
): number {
  if (spans.length === 0) return writeRun(win, y, x, text, start, end, pen, clip);
  let column = x;
  let from = start;
  for (let index = spanAt(spans, start); from < end && column < clip.right; index++) {
    const span = spans[index];
    const to = Math.min(span.end, end);
    column = writeRun(win, y, column, text, from, to, span.pen.over(pen), clip);
    from = to;
  }
  return column;
}

/** Draws the rows of `node` that the painter is on. Its corner is at (y, x). */
export function paintText(
  painter: Painter,
  node: PaintedBox,
  block: TextBlock<unknown>,
  y: number,
  x: number,
  pen: PEN,
  clip: Rect,
): void {
  const { win } = painter;
  const from = Math.max(clip.top, painter.top);
  const to = Math.min(clip.bottom, painter.bottom);
  if (from >= to) return;
  if (node.pen.changesBlanks && fillsItsBox(node)) painter.erase(clip, pen);
  const top = y + Math.round(node.style.paddingTop);
  const room = roomOf(node);
  const { transform } = node.props;
  if (block.fitsIn(room) && !transform) {
    if (top < from || top >= to) return;
    paintRange(
      win,
      block,
      top,
      x + indentOf(node, block.naturalWidth),
      0,
      block.text.length,
      pen,
      clip,
    );
    return;
  }
  if (room === 0 && !node.style.spillsX) return;
  const lines = block.linesIn(room, node.props.wrap ?? "wrap");
  painter.hasSpilled ||= node.style.spillsX && (!!transform || lines.widest > room);
  for (let row = Math.max(from, top); row < Math.min(to, top + lines.length); row++) {
    const line = lines.at(row - top);
    if (transform) {
      const text = String(transform(codedLine(block, line), row - top));
      const changed = block.reread(text.replaceAll("\n", " "));
      const left = x + indentOf(node, changed.naturalWidth);
      paintRange(win, changed, row, left, 0, changed.text.length, pen, clip);
      continue;
    }
    const { start, end, width, cut } = line;
    const left = x + indentOf(node, width);
    const column = paintRange(win, block, row, left, start, cut?.start ?? end, pen, clip);
    if (cut === null) continue;
    writeRun(win, row, column, ellipsis(), 0, 1, block.ellipsisPen(line).over(pen), clip);
    paintRange(win, block, row, column + 1, cut.end, end, pen, clip);
  }
}

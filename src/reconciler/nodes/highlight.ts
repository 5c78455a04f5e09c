import type { PEN } from "../../curses/host.js";
import { intersect, isEmpty, type Rect, rectAt } from "../layout/rect.js";
import type { Painter } from "../paint/painter.js";
import { paintText } from "../paint/text.js";
import { penOf } from "../props/pen.js";
import type { Range } from "../text/words.js";
import { columnOf, lineAt } from "./text-geometry.js";
import type { TextNode } from "./text-node.js";

const INVERSE = penOf({ inverse: true });
const NOT_INVERSE = penOf({ inverse: false });

/** The selected parts of a text, as that read when they were selected. */
export interface Highlight {
  readonly text: string;
  readonly ranges: readonly Range[];
}

/** Paints the selected cells of `node` again, in inverse. Its corner is at (y, x). */
export function paintHighlight(
  painter: Painter,
  node: TextNode,
  { text, ranges }: Highlight,
  y: number,
  x: number,
  pen: PEN,
  clip: Rect,
): void {
  const { block } = node;
  // Text may be added after the selection, as to a reply that is still coming.
  if (block.text !== text && !block.text.startsWith(text.slice(0, ranges.at(-1)?.end))) return;
  const inverted = (INVERSE.over(pen).equals(pen) ? NOT_INVERSE : INVERSE).over(pen);
  const bottom = Math.min(clip.bottom, painter.bottom);
  for (let row = Math.max(clip.top, painter.top); row < bottom; row++) {
    const line = lineAt(node, row - y);
    if (line === undefined) continue;
    for (const { start, end } of ranges) {
      const left = columnOf(node, line, start);
      const cells = intersect(clip, rectAt(row, x + left, 1, columnOf(node, line, end) - left));
      if (!isEmpty(cells)) paintText(painter, node, block, y, x, inverted, cells);
    }
  }
}

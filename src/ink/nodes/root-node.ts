import type { PEN } from "../../curses/host.js";
import { box, intersect, type Painter, type Rect, rectAt } from "../../reconciler/extension.js";
import { recordOf } from "../layout/record.js";
import { InkBoxNode } from "./box-node.js";

/**
 * Stands in a cell beyond the terminal's edge that nothing has drawn on. Ink's lines go on past
 * the edge, and close up such cells. Unicode sets this code aside, so no text holds it.
 */
export const GAP = "\ufdd0";

/** The box round a whole frame. */
export class InkRootNode extends InkBoxNode {
  override paint(painter: Painter, y: number, x: number, pen: PEN, clip: Rect): void {
    const beyond = rectAt(y, x + this.width, this.height, clip.right);
    const gaps = intersect(intersect(beyond, clip), painter.rows);
    for (let row = gaps.top; row < gaps.bottom && gaps.left < gaps.right; row++) {
      const line = { ...gaps, top: row, bottom: row + 1 };
      painter.horizontalLine(line, { text: GAP, attrs: 0, pair: 0 }, pen, false);
    }
    super.paint(painter, y, x, pen, clip);
  }
}

/** The box round a batch of static items. It is as tall as the absolute box that holds them. */
export class InkBatchNode extends InkRootNode {
  override measureHeight(width: number): number {
    super.measureHeight(width);
    const child = this.firstLayoutChild;
    if (child === null) return 0;
    const { y, arranged } = recordOf(child);
    return y + (arranged?.height ?? 0) + box.fixedMargin(child.style.marginBottom);
  }

  protected override arrangeFor(width: number): void {
    this.measureHeight(width);
  }
}

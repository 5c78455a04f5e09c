import type { Rect } from "../layout/rect.js";
import { ContainerNode } from "../nodes/container-node.js";
import { locate } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { lineAt } from "../nodes/text-geometry.js";
import { TextNode } from "../nodes/text-node.js";
import { indentOf } from "../paint/text.js";

/** The rows whose text goes on in the next, each with the columns that it fills. */
export type SoftWraps = ReadonlyMap<number, number>;

function addWraps(text: TextNode, columns: number, wraps: Map<number, number>): void {
  const { y, view } = locate(text);
  if (view.left > 0 || view.right < columns) return;
  for (let row = view.top; row + 1 < view.bottom; row++) {
    const line = lineAt(text, row - y);
    const next = lineAt(text, row - y + 1);
    // A blank or a newline between the two would be missing from a copy.
    if (line === undefined || next?.start !== line.end) continue;
    const startsAtEdge = indentOf(text, line.width) + indentOf(text, next.width) === 0;
    // A wide character leaves the last column empty.
    if (startsAtEdge && line.width >= columns - 1) wraps.set(row, line.width);
  }
}

/** Where the texts in `body` break at the right edge of the `stage`, to go on at its left edge. */
export function findSoftWraps(body: HostNode, stage: Rect): SoftWraps {
  const wraps = new Map<number, number>();
  const visit = (parent: HostNode): void => {
    for (let node = parent.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
      if (node.width < stage.right || node.height < 2) continue;
      if (node instanceof TextNode) addWraps(node, stage.right, wraps);
      else if (node instanceof ContainerNode) visit(node.body);
    }
  };
  visit(body);
  return wraps;
}

import { roomOf } from "../paint/text.js";
import type { Line, Lines } from "../text/lines.js";
import type { TextNode } from "./text-node.js";

/** The rows of `node`, as it has been laid out. */
export function linesOf(node: TextNode): Lines {
  return node.block.linesIn(roomOf(node), node.props.wrap ?? "wrap");
}

/** The line on row `y` of `node`, if there is one. */
export function lineAt(node: TextNode, y: number): Line | undefined {
  const lines = linesOf(node);
  const index = y - Math.round(node.style.paddingTop);
  return index >= 0 && index < lines.length ? lines.at(index) : undefined;
}

/** The row of `node` that the character at `index` is on. */
export function rowOf(node: TextNode, index: number): number {
  const lines = linesOf(node);
  let low = 0;
  let high = lines.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lines.at(middle).start <= index) low = middle;
    else high = middle - 1;
  }
  return low + Math.round(node.style.paddingTop);
}

import { clusterEnd, textWidth } from "../../curses/host.js";
import { indentOf, roomOf } from "../paint/text.js";
import { ellipsis, fit } from "../text/break-lines.js";
import type { Line, Lines } from "../text/lines.js";
import type { Range } from "../text/words.js";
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

/** The character at (y, x) of `node`, or else an empty range at the nearest place between two. */
export function rangeAt(node: TextNode, y: number, x: number): Range {
  const { text } = node.block;
  const between = (index: number): Range => ({ start: index, end: index });
  const line = lineAt(node, y);
  if (line === undefined) return between(y < Math.round(node.style.paddingTop) ? 0 : text.length);
  const column = x - indentOf(node, line.width);
  if (column < 0) return between(line.start);
  if (column >= line.width) return between(line.end);
  const { cut } = line;
  const head = fit(text, line.start, cut?.start ?? line.end, column);
  const isPastHead = cut !== null && head.end === cut.start;
  // The ellipsis stands for all that was cut.
  if (isPastHead && column === head.width) return cut;
  const start = isPastHead ? fit(text, cut.end, line.end, column - head.width - 1).end : head.end;
  return { start, end: clusterEnd(text, start) };
}

/** The column of `node` where the character at `index` of `line` starts. */
export function columnOf(node: TextNode, line: Line, index: number): number {
  const { text } = node.block;
  const { start, end, cut } = line;
  const upTo = Math.max(start, Math.min(index, end));
  const shown =
    cut === null || upTo <= cut.start
      ? text.slice(start, upTo)
      : text.slice(start, cut.start) + ellipsis() + text.slice(cut.end, Math.max(cut.end, upTo));
  return indentOf(node, line.width) + textWidth(shown);
}

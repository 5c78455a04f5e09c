import { isRow } from "../layout/style.js";
import { ContainerNode } from "../nodes/container-node.js";
import { firstChildReaching, locate } from "../nodes/geometry.js";
import { type HostNode, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { rangeAt } from "../nodes/text-geometry.js";
import { TextNode } from "../nodes/text-node.js";
import { lineAround } from "../text/line-around.js";
import { type Range, wordAround } from "../text/words.js";
import { isLeftOut, type Pane } from "./pane.js";

/** Some characters of a text, or an empty place in the tree. */
export interface Spot extends Range {
  readonly node: HostNode;
}

/** What is selected at a time: by a drag, after a double click, and after a triple click. */
export type Unit = "character" | "word" | "line";

export const bodyOf = (node: HostNode): HostNode =>
  node instanceof ContainerNode ? node.body : node;

/** The child nearest to (y, x) of `parent`: on that row, or else the next below, or else the last. */
function childNear(parent: HostNode, y: number, x: number, pane: Pane): HostNode | null {
  const counts = (child: HostNode): boolean => child.height > 0 && !isLeftOut(child, pane);
  const isSorted = parent.stacking === "down";
  let found: HostNode | null = null;
  let least = [Infinity, Infinity];
  let child = isSorted ? firstChildReaching(parent, y) : parent.firstLayoutChild;
  for (; child !== null; child = child.nextLayoutSibling) {
    if (!counts(child) || child.y + child.height <= y) continue;
    if (isSorted) return child;
    const rows = Math.max(0, child.y - y);
    const columns = rows > 0 ? 0 : Math.max(0, child.x - x, x - child.x - child.width + 1);
    if (rows < least[0] || (rows === least[0] && columns < least[1])) {
      found = child;
      least = [rows, columns];
    }
  }
  return found ?? (parent.layoutChildren as readonly HostNode[]).findLast(counts) ?? null;
}

/** The character of `pane` at (screenY, screenX), or the nearest place between characters. */
export function spotAt(pane: Pane, screenY: number, screenX: number): Spot {
  const corner = locate(pane.node);
  let { node } = pane;
  let y = screenY - corner.y;
  let x = screenX - corner.x;
  for (;;) {
    if (node instanceof PadNode) {
      y += node.firstRow;
      x += node.position.scrollX;
    }
    const child = childNear(bodyOf(node), y, x, pane);
    if (child === null) break;
    node = child;
    y -= child.y;
    x -= child.x;
  }
  return { node, ...(node instanceof TextNode ? rangeAt(node, y, x) : { start: 0, end: 0 }) };
}

/** The texts that make one line with `text`: all of a row that holds nothing else. */
function textsInLine(text: TextNode, pane: Pane): TextNode[] {
  const row = text.layoutParent;
  if (row === null || text === pane.node || !isRow(row.style)) return [text];
  const children = (row.layoutChildren as readonly HostNode[]).filter(
    (child) => child.height > 0 && !isLeftOut(child, pane),
  );
  const isOneLine = (child: HostNode): child is TextNode =>
    child instanceof TextNode && !child.block.text.includes("\n");
  return children.every(isOneLine) && children.includes(text) ? children : [text];
}

/** The first and the last spot of the word or the line that `spot` is in. */
export function widen(spot: Spot, unit: Unit, pane: Pane): [first: Spot, last: Spot] {
  const { node, start, end } = spot;
  if (!(node instanceof TextNode) || unit === "character") return [spot, spot];
  if (unit === "word") {
    const word = start === end ? spot : { node, start, end, ...wordAround(node.block.text, start) };
    return [word, word];
  }
  const lineOf = (text: TextNode): Spot => ({
    node: text,
    ...lineAround(text.block.text, text === node ? start : 0),
  });
  const texts = textsInLine(node, pane);
  return [lineOf(texts[0]), lineOf(texts[texts.length - 1])];
}

/** Whether `a` starts before `b`, in the order of the tree. */
export function precedes(a: Spot, b: Spot): boolean {
  if (a.node === b.node) return a.start < b.start || (a.start === b.start && a.end < b.end);
  const [toA, toB] = [pathFrom(a.node).reverse(), pathFrom(b.node).reverse()];
  const fork = toA.findIndex((node, depth) => node !== toB[depth]);
  if (fork < 0 || fork === toB.length) return fork < 0;
  // Both ways at once, so that the cost is that of the selection and not of the pane.
  let [afterA, afterB]: (HostNode | null)[] = [toA[fork], toB[fork]];
  while (afterA !== null && afterB !== null && afterA !== toB[fork] && afterB !== toA[fork]) {
    afterA = afterA.nextLayoutSibling;
    afterB = afterB.nextLayoutSibling;
  }
  return afterA === toB[fork] || afterB === null;
}

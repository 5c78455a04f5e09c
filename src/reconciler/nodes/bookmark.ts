import type { LayoutNode } from "../layout/node.js";
import { findAgain } from "../text/find-again.js";
import { firstChildReaching } from "./geometry.js";
import type { HostNode } from "./host-node.js";
import { lineAt, rowOf } from "./text-geometry.js";
import { TextNode } from "./text-node.js";

/** A node on the way to the marked row, as it was laid out then. */
interface Step {
  readonly node: HostNode;
  readonly y: number;
  readonly height: number;
  readonly previous: LayoutNode | null;
  readonly next: LayoutNode | null;
  /** The marked row, counted from the node's top. It may lie above or below the node. */
  readonly row: number;
}

/** The character that starts the marked row of a text. */
interface Character {
  readonly text: string;
  readonly index: number;
}

const takesRoom = (node: HostNode): boolean =>
  node.height > 0 && node.style.display !== "none" && node.style.position !== "absolute";
const bottomOf = (node: HostNode): number => node.y + node.height;

/** The widest child that `row` passes through, or else the next one below, or else the last. */
function childFor(parent: HostNode, row: number): HostNode | null {
  const isSorted = parent.stacking === "down";
  let found: HostNode | null = null;
  let child = isSorted ? firstChildReaching(parent, row) : parent.firstLayoutChild;
  for (; child !== null; child = child.nextLayoutSibling) {
    if (!takesRoom(child) || bottomOf(child) <= row) continue;
    if (isSorted) return child;
    const lead = found === null ? 1 : Math.max(found.y, row) - Math.max(child.y, row);
    if (lead > 0 || (lead === 0 && child.width > (found?.width ?? 0))) found = child;
  }
  return found ?? (parent.layoutChildren as readonly HostNode[]).findLast(takesRoom) ?? null;
}

/** A child that has left its neighbours counts as gone, so that it does not take the view with it. */
function hasGone({ node, previous, next }: Step, parent: Step): boolean {
  if (node.layoutParent !== parent.node || node.style.display === "none") return true;
  return next?.layoutParent === parent.node && next.previousLayoutSibling === previous;
}

/**
 * Where the row of a child that has gone now is: as far below the sibling above as it was, but
 * never past the sibling below. Call this before layout, and its result after.
 */
function findGap(parent: Step, gone: Step): () => number {
  let above: HostNode | null = null;
  let below: HostNode | null = null;
  for (const child of parent.node.layoutChildren as readonly HostNode[]) {
    // A new child has not been laid out, and so takes no room yet.
    if (!takesRoom(child)) continue;
    if (child.y < gone.y && (above === null || child.y > above.y)) above = child;
    if (child.y > gone.y && (below === null || child.y < below.y)) below = child;
  }
  const distance = parent.row - (above === null ? 0 : bottomOf(above));
  const margin = Math.min(gone.row, 0);
  return () =>
    Math.min(
      (above === null ? 0 : bottomOf(above)) + distance,
      below === null ? Math.max(parent.node.height, parent.row - parent.height) : below.y + margin,
    );
}

/** Marks one row of a pad by what is on it, so that it can be found after the next layout. */
export class Bookmark {
  /** From the pad's body inwards. */
  private readonly steps: Step[] = [];
  private readonly character: Character | null = null;

  /** Given the bookmark before it, it keeps to the same character through any number of rewraps. */
  constructor(body: HostNode, bodyRow: number, old: Bookmark | null) {
    let row = bodyRow;
    for (let node: HostNode | null = body; node !== null; node = childFor(node, row)) {
      if (node !== body) row -= node.y;
      const { y, height, previousLayoutSibling: previous, nextLayoutSibling: next } = node;
      this.steps.push({ node, y, height, previous, next, row });
    }
    const { node } = this.last;
    if (!(node instanceof TextNode)) return;
    const kept = old?.last.node === node ? old.findCharacter(node) : null;
    if (kept === null && node.height === 1) return;
    const index = kept !== null && rowOf(node, kept) === row ? kept : lineAt(node, row)?.start;
    if (index !== undefined) this.character = { text: node.block.text, index };
  }

  /** The row of the body that was marked. */
  get row(): number {
    return this.steps[0].row;
  }

  /** Whether React has hidden the marked content, which may well come back. */
  get isSuspended(): boolean {
    return this.steps.some(({ node }) => node.isSuspended && node.isMounted);
  }

  /** Runs `layOut`, and gives the row of the body that the marked content is then on, if any. */
  findAfter(layOut: () => void): number | null {
    const { steps } = this;
    const firstGone = steps.findIndex(
      (step, depth) => depth > 0 && hasGone(step, steps[depth - 1]),
    );
    const rowInGap = firstGone < 0 ? null : findGap(steps[firstGone - 1], steps[firstGone]);
    layOut();
    // A virtual list has put other rows in place of those that the view had left behind.
    if (firstGone >= 0 && (this.row < 0 || this.row >= steps[0].height)) return null;
    const kept = steps.slice(1, firstGone < 0 ? undefined : firstGone);
    return kept.reduce((row, { node }) => row + node.y, rowInGap?.() ?? this.findInLast());
  }

  private get last(): Step {
    return this.steps[this.steps.length - 1];
  }

  private findInLast(): number {
    const { node, row, height } = this.last;
    const isPadEmpty = this.steps.length === 1;
    if (isPadEmpty) return row;
    if (row >= height) return row + node.height - height;
    const lastRow = Math.max(0, node.height - 1);
    if (!(node instanceof TextNode)) return Math.min(row, lastRow);
    const index = this.findCharacter(node);
    return Math.min(index === null ? row : rowOf(node, index), lastRow);
  }

  private findCharacter(node: TextNode): number | null {
    const { character } = this;
    if (character === null) return null;
    const { text } = node.block;
    return text === character.text
      ? character.index
      : findAgain(character.text, text, character.index);
  }
}

import { fixedMargin } from "../layout/box.js";
import { type HostNode, pathFrom } from "../nodes/host-node.js";
import { columnOf, linesOf } from "../nodes/text-geometry.js";
import { TextNode } from "../nodes/text-node.js";
import { findTabs, restoreTabs } from "../text/tabs.js";
import type { Range } from "../text/words.js";
import { isLeftOut, type Pane } from "./pane.js";
import { bodyOf, type Spot } from "./spot.js";

/** What is selected of one text. */
export interface Excerpt {
  readonly node: TextNode;
  readonly ranges: readonly Range[];
  /** The line breaks or blanks that stand for the room between it and the text before. */
  readonly separator: string;
}

/** The parts of `node` from `start` to `end` that no nested text keeps out of the selection. */
function selectableRanges(node: TextNode, start: number, end: number, pane: Pane): Range[] {
  const ranges: Range[] = [];
  let from = start;
  let spanStart = 0;
  for (const span of node.block.spans) {
    if (spanStart >= end) break;
    let owner: HostNode = span.owner;
    while (owner !== node && !isLeftOut(owner, pane)) owner = owner.parent ?? node;
    if (owner !== node && span.end > from) {
      if (spanStart > from) ranges.push({ start: from, end: spanStart });
      from = span.end;
    }
    spanStart = span.end;
  }
  return from < end ? [...ranges, { start: from, end }] : ranges;
}

/** Goes through the tree from one spot to another, and takes an excerpt of each text on the way. */
class Reader {
  readonly excerpts: Excerpt[] = [];
  private readonly toFirst: readonly HostNode[];
  private readonly toLast: readonly HostNode[];
  private isDone = false;
  // What lies between the last text and the next.
  private startsRow = false;
  private hasBlankRow = false;
  private lastColumn = 0;

  constructor(
    private readonly pane: Pane,
    private readonly first: Spot,
    private readonly last: Spot,
  ) {
    this.toFirst = pathFrom(first.node);
    this.toLast = pathFrom(last.node);
  }

  read(node: HostNode, x: number): void {
    const { marginTop, marginBottom, paddingTop, paddingBottom } = node.style;
    this.hasBlankRow ||= fixedMargin(marginTop) + paddingTop > 0;
    if (node instanceof TextNode) this.readText(node, x);
    else if (node !== this.last.node) this.readChildren(node, x);
    this.hasBlankRow ||= fixedMargin(marginBottom) + paddingBottom > 0;
  }

  private readChildren(parent: HostNode, x: number): void {
    const body = bodyOf(parent);
    let previous: HostNode | null = null;
    let child: HostNode | null =
      this.toFirst[this.toFirst.indexOf(parent) - 1] ?? body.firstLayoutChild;
    for (; child !== null && !this.isDone; child = child.nextLayoutSibling) {
      if (child.style.display !== "none" && !isLeftOut(child, this.pane)) {
        if (previous !== null && child.y >= previous.y + previous.height) {
          this.startsRow = true;
          this.hasBlankRow ||= body.style.rowGap > 0;
        }
        this.read(child, x + child.x);
        previous = child;
      }
      this.isDone ||= this.toLast.includes(child);
    }
  }

  private readText(node: TextNode, x: number): void {
    const { first, last, pane } = this;
    const start = node === first.node ? first.start : 0;
    const end = Math.min(node === last.node ? last.end : Infinity, node.block.text.length);
    const lines = linesOf(node);
    const left = columnOf(node, lines.at(0), 0);
    const blanks = " ".repeat(Math.max(x + left - this.lastColumn, 0));
    const separator = this.startsRow ? (this.hasBlankRow ? "\n\n" : "\n") : blanks;
    this.excerpts.push({ node, ranges: selectableRanges(node, start, end, pane), separator });
    this.startsRow = this.hasBlankRow = false;
    // The room that the last of several rows leaves is not in the source.
    this.lastColumn = x + (lines.length > 1 ? node.width : columnOf(node, lines.at(0), Infinity));
  }
}

/** The selectable text from the start of `first` to the end of `last`, in the order of the tree. */
export function passageBetween(pane: Pane, first: Spot, last: Spot): Excerpt[] {
  const reader = new Reader(pane, first, last);
  reader.read(pane.node, 0);
  const hasText = ({ ranges }: Excerpt): boolean => ranges.length > 0;
  const { excerpts } = reader;
  return excerpts.slice(
    Math.max(0, excerpts.findIndex(hasText)),
    excerpts.findLastIndex(hasText) + 1,
  );
}

/** A passage as it was written: with its own line breaks and tabs, and none from wrapping. */
export function sourceOf(passage: readonly Excerpt[]): string {
  const parts = passage.flatMap(({ node, ranges, separator }) => {
    const tabs = findTabs(node.rawText);
    return [separator, ...ranges.map((range) => restoreTabs(node.block.text, range, tabs))];
  });
  return parts.slice(1).join("");
}

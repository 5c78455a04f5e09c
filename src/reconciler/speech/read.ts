import { isEmpty } from "../layout/rect.js";
import { isReversed, isRow } from "../layout/style.js";
import { ContainerNode } from "../nodes/container-node.js";
import { locate } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { TextNode } from "../nodes/text-node.js";
import { WindowNode } from "../nodes/window-node.js";
import { cleanText } from "../text/clean.js";
import { withoutDecoration } from "./decoration.js";
import { joinGroups, type Part, textOf } from "./line.js";
import { type Passage, passagesOf, rangeInView } from "./passages.js";
import { headOf, isGroup, livenessOf, nameOf } from "./roles.js";

/** What stands between the last part and the next: nothing, a blank, or the end of the line. */
type Gap = "" | " " | "\n";

const floats = (node: HostNode): boolean => node instanceof WindowNode && node.isFloating;

/** Turns an element into lines of speech: a row is one line, and nothing is wrapped or cut. */
export class Reading {
  readonly lines: Part[][] = [];
  /** The pads on the way that have rows out of view. */
  readonly pads: PadNode[] = [];
  private gap: Gap = "\n";
  private partCount = 0;
  private owner: HostNode | null = null;
  private region: HostNode | null = null;

  /** With `isViewOnly`, what is scrolled or clipped away is left out. */
  constructor(
    root: HostNode,
    private readonly isViewOnly = false,
  ) {
    this.read(root, () => this.readContent(root));
  }

  /** Says what the aria props of `node` say, and calls `readContent` unless they stand for that. */
  private read(node: HostNode, readContent: () => void): void {
    const { props } = node;
    if (props["aria-hidden"]) return;
    const { owner, region, partCount } = this;
    if (props["aria-role"]) this.owner = node;
    if (livenessOf(node) !== undefined) this.region = node;
    const name = nameOf(node);
    const value = props["aria-valuetext"];
    const isNamedBlock = name !== "" && (isGroup(node) || !props["aria-label"]);
    const standsApart = isNamedBlock || floats(node) || props["aria-role"] === "separator";
    if (standsApart && !this.isAfterHead) this.gap = "\n";
    this.add(headOf(node), node, true);
    if (typeof value === "string") {
      this.add((name && `${name}: `) + cleanText(value), node);
    } else {
      this.add(name, node);
      if (isNamedBlock || (isGroup(node) && this.partCount > partCount)) this.gap = "\n";
      if (name === "" || isNamedBlock) readContent();
    }
    const isBlock = standsApart || isGroup(node) || node instanceof PadNode;
    if (isBlock && this.partCount > partCount) this.gap = "\n";
    this.owner = owner;
    this.region = region;
  }

  private get isAfterHead(): boolean {
    return this.gap === "" && this.lines.at(-1)?.at(-1)?.isHead === true;
  }

  private readContent(node: HostNode): void {
    if (node instanceof PadNode && node.position.maxScrollY > 0) this.pads.push(node);
    if (node instanceof ContainerNode) this.readChildren(node.body);
    else if (node instanceof TextNode) {
      this.readPassages(passagesOf(node, this.isViewOnly ? rangeInView(node) : undefined), node);
    }
  }

  private readChildren(body: HostNode): void {
    const children = body.layoutChildren as readonly HostNode[];
    let gapAfter: Gap | undefined;
    for (const child of isReversed(body.style) ? children.toReversed() : children) {
      if (!this.isRead(child)) continue;
      if (gapAfter !== undefined && this.gap !== "\n") this.gap = gapAfter;
      const { partCount } = this;
      const firstLine = this.lines.length + (this.gap === "\n" ? 1 : 0);
      this.read(child, () => this.readContent(child));
      if (this.partCount === partCount) continue;
      // What stands beside several lines would otherwise run into the last of them.
      gapAfter = isRow(body.style) && this.lines.length === firstLine ? " " : "\n";
    }
  }

  private isRead(node: HostNode): boolean {
    // Of a run of bare strings, the first speaks for all, and layout hides the others.
    const isJoined = node instanceof TextNode && node.isBare && node.style.display === "none";
    if (node.isHidden || isJoined || node.type === "Static") return false;
    return !this.isViewOnly || !isEmpty(locate(node).view);
  }

  private readPassages(passages: readonly Passage[], node: HostNode): void {
    for (const passage of passages) {
      if (typeof passage === "string") this.add(withoutDecoration(passage), node);
      else this.read(passage.node, () => this.readPassages(passage.passages, passage.node));
    }
  }

  private add(lines: string, node: HostNode, isHead = false): void {
    if (lines === "") return;
    const { owner, region } = this;
    for (const [index, text] of lines.split("\n").entries()) {
      if (index > 0) this.gap = "\n";
      if (text.trim() === "" && (this.gap !== "" || text === "")) continue;
      if (this.gap === "\n") this.lines.push([]);
      const blank = this.gap === " " ? " " : "";
      this.lines.at(-1)?.push({ text: blank + text, node, isHead, owner, region });
      this.partCount++;
      this.gap = "";
    }
  }
}

/** All that `node` says. */
export function readLines(node: HostNode): string[] {
  return joinGroups(new Reading(node).lines.map((line) => ({ line, text: textOf(line) }))).map(
    ({ text }) => text,
  );
}

/** All that `node` says, as one text. */
export function readPage(node: HostNode): string {
  return readLines(node).join("\n");
}

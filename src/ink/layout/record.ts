import { ASKED, type LayoutNode, REMEMBERS } from "../../reconciler/extension.js";
import type { Axis } from "./axis.js";
import { isSameOffer, type Offer, type Size } from "./offer.js";

/** A node is asked about few offers in one layout, but a resize brings new ones without end. */
const MAX_ANSWERS = 12;

export interface Answer extends Size {
  readonly across: Offer;
  readonly down: Offer;
  /** Whether our plain column, and not Ink's rules, places the children. */
  readonly isTextColumn: boolean;
}

/** What layout keeps of a node, in fractions of cells. */
export class FlexRecord {
  /** Its place within its parent, and within the outermost Ink box. */
  x = 0;
  y = 0;
  outerX = 0;
  outerY = 0;
  /** The offer that it was last arranged for, with the size that it took. */
  arranged: Answer | null = null;
  /** Whether its children may have moved since they were last given whole cells. */
  isUnplaced = true;
  /** For each child with a `flexBasis`, the basis that it was first found to have. */
  bases: Map<LayoutNode, number> | null = null;
  /** For a text: the offers that it has had to wrap for, in order. */
  wrappings: Answer[] | null = null;
  /** Whether it, or something inside it, has been sized by which offer came first. */
  restsOnOrder = false;
  private readonly answers: Answer[] = [];

  find(across: Offer, down: Offer, isFinal: boolean): Answer | undefined {
    const fits = (answer: Answer): boolean =>
      isSameOffer(answer.across, across) && isSameOffer(answer.down, down);
    if (!isFinal) return this.answers.find(fits);
    return this.arranged !== null && fits(this.arranged) ? this.arranged : undefined;
  }

  keep(answer: Answer, isFinal: boolean): void {
    if (isFinal) {
      this.arranged = answer;
      this.isUnplaced = true;
    } else if (this.answers.push(answer) > MAX_ANSWERS) {
      this.answers.shift();
    }
  }

  forget(): void {
    this.answers.length = 0;
    this.arranged = this.bases = this.wrappings = null;
  }

  moveTo(axis: Axis, position: number): void {
    if (axis.isAcross) this.x = position;
    else this.y = position;
  }
}

/** A node that Ink's rules lay out. Any other among them is a leaf that our own rules measure. */
export interface FlexNode extends LayoutNode {
  readonly record: FlexRecord;
}

export interface FlexText extends FlexNode {
  /** Whether a line of it would have to wrap, or be cut, in `room` columns. */
  isWiderThan(room: number): boolean;
  wrappedSize(room: number): Size;
}

export const isFlexNode = (node: LayoutNode): node is FlexNode => "record" in node;

export const isText = (node: LayoutNode): node is FlexText => "wrappedSize" in node;

const guests = new WeakMap<LayoutNode, FlexRecord>();

/** The record of `node`, less what a change has made untrue. */
export function recordOf(node: LayoutNode): FlexRecord {
  let record = isFlexNode(node) ? node.record : guests.get(node);
  if (record === undefined) {
    record = new FlexRecord();
    guests.set(node, record);
  }
  if ((node.layoutFlags & REMEMBERS) === 0) record.forget();
  node.layoutFlags |= ASKED | REMEMBERS;
  return record;
}

/** Marks `node` and its ancestors as sized by which offer came first. */
export function restOnOrder(node: LayoutNode | null): void {
  if (node === null || !isFlexNode(node) || node.record.restsOnOrder) return;
  node.record.restsOnOrder = true;
  restOnOrder(node.layoutParent);
}

/** Call after a layout: drops the marked nodes' answers, so that the next ends as a first one would. */
export function forgetOrder(node: LayoutNode): void {
  if (!isFlexNode(node) || !node.record.restsOnOrder) return;
  node.record.restsOnOrder = false;
  node.layoutFlags &= ~REMEMBERS;
  for (let child = node.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    forgetOrder(child);
  }
}

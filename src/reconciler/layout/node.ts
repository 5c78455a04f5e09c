import { INDEFINITE, toSize } from "./box.js";
import type { LayoutObserver } from "./place.js";
import type { RowRecord } from "./row-record.js";
import { DEFAULT_STYLE, isSameStyle, type LayoutStyle } from "./style.js";

/** The node's children must be arranged again. */
export const STALE = 1;
/** Some descendant is stale. */
export const STALE_BELOW = 2;
/** The node's content was measured, so its parent's layout may depend on its size. */
export const ASKED = 4;
/** A cached size was evicted, but an ancestor's cached size may depend on it. */
export const FORGOT = 8;
const CHILDREN_CHANGED = 16;
/** For a node that lays out its own content: what it remembers of that still holds. */
export const REMEMBERS = 32;

/** Marks a cached size that has not been measured. */
export const UNASKED = -1;

const NO_CHILDREN: LayoutNode[] = [];

/** A box in a layout tree: a flex container, or a leaf that measures itself. */
export class LayoutNode {
  style: LayoutStyle = DEFAULT_STYLE;
  /** Whether this is a leaf that sizes itself through `measureWidth` and `measureHeight`. */
  isMeasured = false;

  /** Whole cells, from the corner of the parent's border box. A root's are left to its owner. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The axis along which all the children are in order and disjoint, if there is one. */
  stacking: "down" | "right" | null = null;
  /** The rows above and below it that its content shows on. */
  spillUp = 0;
  spillDown = 0;

  // Children are linked, so that adding or removing one costs the same anywhere.
  layoutParent: LayoutNode | null = null;
  firstLayoutChild: LayoutNode | null = null;
  lastLayoutChild: LayoutNode | null = null;
  previousLayoutSibling: LayoutNode | null = null;
  nextLayoutSibling: LayoutNode | null = null;
  private layoutChildList: LayoutNode[] = NO_CHILDREN;

  // For layout alone: what is stale, and the cached sizes of the content.
  layoutFlags = STALE;
  knownNaturalWidth = UNASKED;
  askedRoom = UNASKED;
  knownWidth = 0;
  askedWidth = UNASKED;
  knownHeight = 0;
  /** What a long column remembers of its children, and this node's place in its parent's record. */
  rowRecord: RowRecord | null = null;
  rowIndex = 0;

  /** Whether it scrolls to the content that it has no room for. */
  get canScroll(): boolean {
    return false;
  }

  /** The children in order. The first read after they change refills the array, in linear time. */
  get layoutChildren(): readonly LayoutNode[] {
    if (this.rowRecord?.isCurrent) return this.rowRecord.rows;
    if (this.layoutFlags & CHILDREN_CHANGED) this.listLayoutChildren();
    return this.layoutChildList;
  }

  /** Whether laying out this subtree could move anything. */
  get isLayoutDirty(): boolean {
    return (this.layoutFlags & (STALE | STALE_BELOW)) !== 0;
  }

  /** Takes a new style. One equal to the old dirties nothing. */
  setStyle(style: LayoutStyle): void {
    const old = this.style;
    if (style === old) return;
    this.style = style;
    if (!this.isLayoutDirty && isSameStyle(style, old)) return;
    this.markDirty();
    this.layoutParent?.markDirty();
  }

  /** Puts `child` ahead of `before`, or last, taking it from wherever it was. */
  insertLayoutChild(child: LayoutNode, before: LayoutNode | null): void {
    if (child === before) return;
    child.layoutParent?.removeLayoutChild(child);
    const next = before?.layoutParent === this ? before : null;
    this.linkLayoutChildren(next ? next.previousLayoutSibling : this.lastLayoutChild, child);
    this.linkLayoutChildren(child, next);
    child.layoutParent = this;
    this.markDirty();
  }

  removeLayoutChild(child: LayoutNode): void {
    if (child.layoutParent !== this) return;
    this.linkLayoutChildren(child.previousLayoutSibling, child.nextLayoutSibling);
    child.layoutParent = child.previousLayoutSibling = child.nextLayoutSibling = null;
    this.markDirty();
  }

  /** Says that the content may have another size. Only ancestors that measured it become stale. */
  markDirty(): void {
    let node: LayoutNode | null = this;
    let wasAsked = true;
    for (; node !== null && wasAsked; node = node.layoutParent) {
      wasAsked = (node.layoutFlags & ASKED) !== 0;
      node.layoutFlags = (node.layoutFlags & ~(ASKED | FORGOT | REMEMBERS)) | STALE;
      node.knownNaturalWidth = node.askedRoom = node.askedWidth = UNASKED;
      node.layoutParent?.rowRecord?.changed(node);
    }
    for (; node !== null && !node.isLayoutDirty; node = node.layoutParent) {
      node.layoutFlags |= STALE_BELOW;
      node.layoutParent?.rowRecord?.changed(node);
    }
  }

  /** Says that a measured leaf has new content. If it measures as before, nothing is dirtied. */
  contentChanged(): void {
    if (this.layoutFlags & FORGOT || !this.measuresAsBefore()) this.markDirty();
  }

  /**
   * The width of a measured leaf's content, given the room there is. It is asked with `Infinity`
   * first, and with less only when that answer does not fit.
   */
  measureWidth(_availableWidth: number): number {
    return 0;
  }

  /** The height of a measured leaf's content when it is `width` wide. */
  measureHeight(_width: number): number {
    return 0;
  }

  /** Places whatever a measured node holds, once it has its own rectangle. */
  placeContent(_observer: LayoutObserver): void {}

  private measuresAsBefore(): boolean {
    const { knownNaturalWidth, askedRoom, askedWidth } = this;
    return (
      (knownNaturalWidth === UNASKED ||
        toSize(this.measureWidth(INDEFINITE)) === knownNaturalWidth) &&
      (askedRoom === UNASKED || toSize(this.measureWidth(askedRoom)) === this.knownWidth) &&
      (askedWidth === UNASKED || toSize(this.measureHeight(askedWidth)) === this.knownHeight)
    );
  }

  private linkLayoutChildren(previous: LayoutNode | null, next: LayoutNode | null): void {
    if (previous === null) this.firstLayoutChild = next;
    else previous.nextLayoutSibling = next;
    if (next === null) this.lastLayoutChild = previous;
    else next.previousLayoutSibling = previous;
    this.layoutFlags |= CHILDREN_CHANGED;
    this.rowRecord?.linked(previous, next);
  }

  private listLayoutChildren(): void {
    const list = this.layoutChildList === NO_CHILDREN ? [] : this.layoutChildList;
    let count = 0;
    for (let child = this.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      list[count++] = child;
    }
    if (list.length > count) list.length = count;
    this.layoutChildList = list;
    this.layoutFlags &= ~CHILDREN_CHANGED;
  }
}

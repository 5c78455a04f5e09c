import type { PEN } from "../../curses/host.js";
import {
  type AnyProps,
  type Border,
  box,
  ContainerNode,
  type HostNode,
  intersect,
  type LayoutObserver,
  type LayoutStyle,
  NO_PEN,
  type NodeOwner,
  type Painter,
  paintBorder,
  paintChildren,
  penOf,
  type Rect,
  rectAt,
  TextNode,
} from "../../reconciler/extension.js";
import { atMost, exactly, type Offer } from "../layout/offer.js";
import { readStyle } from "../layout/read-style.js";
import { type FlexNode, FlexRecord, forgetOrder, isFlexNode } from "../layout/record.js";
import { solve } from "../layout/solve.js";
import { hasChildren } from "../layout/style.js";
import { placeInCells } from "../layout/to-cells.js";
import { differ } from "../props/differ.js";
import { readSpoken } from "../props/spoken.js";
import type { BoxProps } from "../props/types.js";
import { toColor } from "../text/look.js";
import { colorLevelOf } from "./color-level.js";
import { type DOMElement, elementOf } from "./dom.js";
import { readInkBorder } from "./read-border.js";
import { InkTextNode } from "./text-node.js";

const NO_LIMIT: Offer = atMost(Infinity, Infinity);

/** Ink's `<Box>`. To our layout it is a leaf that measures itself; Ink's rules hold inside it. */
export class InkBoxNode extends ContainerNode implements FlexNode {
  readonly record: FlexRecord = new FlexRecord();
  given: BoxProps = {};
  private outline: Border | null = null;
  private fill: PEN = NO_PEN;

  constructor(scene: NodeOwner) {
    super("Column", scene);
    this.isMeasured = true;
  }

  override get ownHandle(): DOMElement {
    return elementOf(this);
  }

  override update(props: AnyProps): void {
    const before = this.given;
    const given = props as BoxProps;
    this.given = given;
    if (this.isMounted && !differ(before, given)) return;
    const level = colorLevelOf(this.scene);
    const backgroundColor = toColor(given.backgroundColor, level);
    this.outline = readInkBorder(given, level);
    this.fill = backgroundColor === undefined ? NO_PEN : penOf({ backgroundColor });
    const ours = readSpoken(given);
    ours.display = given.display === "none" ? "none" : undefined;
    const { style } = this;
    super.update(ours);
    this.restyle();
    // Our layout does not compare the parts of a style that only Ink's rules read.
    if (differ(style, this.style)) {
      this.markDirty();
      this.layoutParent?.markDirty();
    }
    if (!this.isMounted) return;
    this.repaint();
    if (given.backgroundColor !== before.backgroundColor) recolorTexts(this);
  }

  override insert(child: HostNode, before: HostNode | null): void {
    if (child instanceof TextNode && child.isBare) {
      throw new Error(`Text string "${child.string}" must be rendered inside <Text> component`);
    }
    super.insert(child, before);
  }

  override measureWidth(room: number): number {
    const frame = box.frameWidth(this.style);
    return solve(this, atMost(room + frame, Infinity), NO_LIMIT, false).width - frame;
  }

  override measureHeight(width: number): number {
    if (!hasChildren(this)) return 0;
    const across = exactly(width + box.frameWidth(this.style), Infinity);
    return solve(this, across, NO_LIMIT, true).height - box.frameHeight(this.style);
  }

  override placeContent(observer: LayoutObserver): void {
    const { layoutParent, width, height } = this;
    const isOutermost = layoutParent === null || !isFlexNode(layoutParent);
    if (isOutermost) this.arrangeFor(width, height);
    placeInCells(this, observer);
    if (isOutermost) forgetOrder(this);
  }

  override paint(painter: Painter, y: number, x: number, pen: PEN, clip: Rect): void {
    if (this.fill !== NO_PEN) {
      const { borderTop, borderRight, borderBottom, borderLeft } = this.style;
      const rows = this.height - borderTop - borderBottom;
      const inside = rectAt(
        y + borderTop,
        x + borderLeft,
        rows,
        this.width - borderLeft - borderRight,
      );
      painter.erase(intersect(clip, inside), this.fill);
    }
    if (this.outline !== null) paintBorder(painter, this.outline, this, y, x, pen, clip);
    paintChildren(painter, this, y, x, pen, clip);
  }

  /** For an outermost box, which our layout has sized. */
  protected arrangeFor(width: number, height: number): void {
    const across = exactly(width, Infinity);
    const isNatural = box.toSize(solve(this, across, NO_LIMIT, true).height) === height;
    if (!isNatural) solve(this, across, exactly(height, Infinity), true);
  }

  protected override readStyle(): LayoutStyle {
    return readStyle(this.given);
  }
}

function recolorTexts(parent: HostNode): void {
  for (let child = parent.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (child instanceof InkTextNode) child.backgroundChanged();
    else recolorTexts(child);
  }
}

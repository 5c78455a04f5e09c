import type { PEN } from "../../curses/host.js";
import {
  type AnyProps,
  DEFAULT_STYLE,
  type HostNode,
  type LayoutStyle,
  NO_PEN,
  type NodeOwner,
  ownString,
  type Painter,
  type Rect,
  type TextBlock,
  TextNode,
  type Wrap,
} from "../../reconciler/extension.js";
import type { Size } from "../layout/offer.js";
import { FlexRecord, type FlexText, isFlexNode } from "../layout/record.js";
import { ABSENT_STYLE } from "../layout/style.js";
import { differ } from "../props/differ.js";
import type { TextProps, TransformProps } from "../props/types.js";
import { InkBlock, sliceCoded } from "../text/block.js";
import { colorize, textPen } from "../text/look.js";
import { Measurements } from "../text/measurements.js";
import { colorLevelOf } from "./color-level.js";
import { isReadOut } from "./read-out.js";

/** The props of a `<Text>` or of a `<Transform>`. */
type GivenProps = TextProps & Partial<TransformProps>;

const TEXT_STYLE: LayoutStyle = { ...DEFAULT_STYLE, flexShrink: 1, spillsX: true, spillsY: true };
const WRAPS = ["wrap", "hard", "truncate", "truncate-start", "truncate-middle", "truncate-end"];
const NO_PROPS = {};
const ALL_COLUMNS = [0, Infinity] as const;

/** Ink's `<Text>` and `<Transform>`. */
export class InkTextNode extends TextNode implements FlexText {
  readonly record: FlexRecord = new FlexRecord();
  given: GivenProps = NO_PROPS;
  private measurements = new Measurements();
  /** The columns of its rows that are in view. */
  private shown: readonly [from: number, to: number] = ALL_COLUMNS;
  /** Null until it has been looked up. */
  private inheritedBackground: string | undefined | null = null;

  constructor(scene: NodeOwner) {
    super(scene, false);
    this.style = TEXT_STYLE;
  }

  override update(props: AnyProps): void {
    const { given: before, string } = this;
    const given = props as GivenProps;
    const isChanged = differ(before, given);
    this.given = given;
    if (isChanged && (given.transform || before.transform)) super.update(this.readTransform());
    if (given.children !== before.children) this.setString(ownString(given.children));
    if (!this.isHidden && this.style !== this.readStyle()) this.restyle();
    // A new string has had it read and drawn again already.
    if (isChanged && this.string === string) this.textChanged();
  }

  /** Call when the background of a box around it has changed. */
  backgroundChanged(): void {
    this.inheritedBackground = null;
    this.textChanged();
  }

  isWiderThan(room: number): boolean {
    return this.measurements.isWiderThan(this.inkBlock, room);
  }

  wrappedSize(room: number): Size {
    return this.measurements.sizeIn(this.inkBlock, room);
  }

  override measureWidth(room: number): number {
    return this.wrappedSize(room).width;
  }

  override measureHeight(width: number): number {
    return this.measurements.heightIn(this.inkBlock, width);
  }

  override contentChanged(): void {
    if (this.measurements.holdFor(this.inkBlock)) return;
    this.measurements = new Measurements();
    this.markDirty();
  }

  override paint(painter: Painter, y: number, x: number, pen: PEN, clip: Rect): void {
    // Reading the block also brings the pen up to date.
    if (this.block.text === "") return;
    this.shown = ALL_COLUMNS;
    if (!this.given.transform || !isClippedAcross(this.parent)) {
      super.paint(painter, y, x, pen, clip);
      return;
    }
    if (x > clip.right) return;
    // Ink clips a row before it transforms it, so what that adds is never clipped.
    const left = Math.max(x, clip.left);
    this.shown = [left - x, clip.right - x];
    super.paint(painter, y, left, pen, { ...clip, right: painter.columns.right });
  }

  protected override readStyle(): LayoutStyle {
    return (this.given.children ?? this.spokenInstead ?? null) === null ? ABSENT_STYLE : TEXT_STYLE;
  }

  protected override makeBlock(): TextBlock<TextNode> {
    const { wrap = "wrap", transform, backgroundColor } = this.given;
    if (this.inheritedBackground === null) this.inheritedBackground = backgroundAround(this.parent);
    const around = this.inheritedBackground;
    this.pen = transform ? NO_PEN : textPen(this.given, around, colorLevelOf(this.scene));
    const mode = WRAPS.includes(wrap) ? (wrap as Wrap) : undefined;
    return InkBlock.read<TextNode>(this.codedText(this, backgroundColor ?? around), mode, this);
  }

  /** Its `transform`, for just the columns that are in view. */
  private readTransform(): AnyProps {
    const { transform } = this.given;
    if (!transform || this.spokenInstead !== undefined) return NO_PROPS;
    return { transform: (row, index) => transform(sliceCoded(row, ...this.shown), index) };
  }

  /** What a screen reader gets in place of the content, if this scene has one. */
  private get spokenInstead(): string | undefined {
    const { "aria-hidden": isHidden, "aria-label": label } = this.given;
    if (!(isHidden || label) || !isReadOut(this.scene)) return undefined;
    return isHidden ? "" : String(label);
  }

  private get inkBlock(): InkBlock<TextNode> {
    return this.block as InkBlock<TextNode>;
  }

  /** What is inside `node`, as one string with colour codes: that is what a `transform` expects. */
  private codedText(node: TextNode, background: string | undefined): string {
    const spoken = node instanceof InkTextNode ? node.spokenInstead : undefined;
    if (spoken !== undefined) return spoken;
    let text = node.string;
    for (let piece = node.firstPiece; piece !== null; piece = piece.next) {
      if (!piece.isHidden) text += this.codedPiece(piece, background);
    }
    return text;
  }

  private codedPiece(piece: TextNode, around: string | undefined): string {
    if (!(piece instanceof InkTextNode)) return colorize(this.codedText(piece, around), piece.pen);
    const { transform, backgroundColor = around } = piece.given;
    const text = this.codedText(piece, backgroundColor);
    if (piece.spokenInstead !== undefined) return text;
    if (!transform) return colorize(text, textPen(piece.given, around, colorLevelOf(this.scene)));
    try {
      if (text === "") return text;
      const lines = text.split("\n");
      return lines.map((line, index) => transform(line, index)).join("\n");
    } catch (error) {
      this.throwLater(error);
      return text;
    }
  }
}

/** Whether `node` or an Ink box around it hides what overflows its sides. */
function isClippedAcross(node: HostNode | null): boolean {
  return node !== null && isFlexNode(node) && (!node.style.spillsX || isClippedAcross(node.parent));
}

/** The `backgroundColor` of the nearest Ink box, from `node` outwards, that has one. */
function backgroundAround(node: HostNode | null): string | undefined {
  for (let around = node; around !== null; around = around.parent) {
    const color = (around as { given?: TextProps }).given?.backgroundColor;
    if (color) return color;
  }
  return undefined;
}

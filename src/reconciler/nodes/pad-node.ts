import { MAX_COLUMNS, MAX_LINES, type Pen } from "../../curses/host.js";
import { resolve } from "../layout/box.js";
import { layOut, naturalHeight, naturalWidth } from "../layout/layout.js";
import type { Rect } from "../layout/rect.js";
import type { LayoutStyle } from "../layout/style.js";
import type { Painter } from "../paint/painter.js";
import { paintScrollbar, thumbOf } from "../paint/scrollbar.js";
import { readStyle } from "../props/layout-style.js";
import { LAYOUT, LOOK } from "../props/rules.js";
import type { AnyProps, ScrollPosition, Size } from "../props/types.js";
import { ContainerNode } from "./container-node.js";
import { damageNode } from "./damage.js";
import type { NodeOwner } from "./node-owner.js";
import { SurfaceNode } from "./surface-node.js";

const clamp = (value: number, max: number): number => Math.max(0, Math.min(Math.round(value), max));
const isGiven = (value: number | undefined): boolean => typeof value === "number";

const NO_PADDING = { paddingTop: 0, paddingRight: 0, paddingBottom: 0, paddingLeft: 0 };
const NO_LIMITS = {
  minWidth: undefined,
  minHeight: undefined,
  maxWidth: undefined,
  maxHeight: undefined,
};

/** A `<Pad>`. To the flow it is a leaf, the viewport; its body is laid out apart and is the pad. */
export class PadNode extends SurfaceNode {
  position: ScrollPosition = { scrollY: 0, scrollX: 0, maxScrollY: 0, maxScrollX: 0 };
  /** How many texts inside ask to be wrapped or truncated, which they can only be at the viewport. */
  wrappingTexts = 0;
  private wantedY = 0;
  private wantedX = 0;
  /** Only the user's scrolling changes this, so that a resize cannot restart `follow`. */
  private isAtEnd = true;

  constructor(scene: NodeOwner) {
    super("Pad", scene);
    this.body = new ContainerNode("Column", scene);
    this.isMeasured = true;
    this.listens = true;
    this.restyle();
  }

  get viewportWidth(): number {
    return Math.max(0, this.width - this.barWidth);
  }

  /** Whether the wheel or a key could move it up or down. */
  get scrollsVertically(): boolean {
    const { scrollY, onScroll } = this.props;
    return this.position.maxScrollY > 0 && (!isGiven(scrollY) || !!onScroll);
  }

  get scrollsSideways(): boolean {
    const { scrollX, scrollY, onScroll } = this.props;
    return this.position.maxScrollX > 0 && ((!isGiven(scrollX) && !isGiven(scrollY)) || !!onScroll);
  }

  /** Whether it takes keys without being asked to. */
  get scrollsItself(): boolean {
    const { scrollY, focusable } = this.props;
    if (isGiven(scrollY) || focusable === false) return false;
    return this.scrollsVertically || this.scrollsSideways;
  }

  private get barWidth(): number {
    return this.props.scrollbar ? 1 : 0;
  }

  /** Scrolls as the user would. Returns whether there was room to. */
  scrollTo(y: number, x: number): boolean {
    const { position, props } = this;
    const scrollY = clamp(y, position.maxScrollY);
    const scrollX = clamp(x, position.maxScrollX);
    if (scrollY !== position.scrollY || y > position.scrollY) {
      this.isAtEnd = scrollY === position.maxScrollY;
    }
    if (scrollY === position.scrollY && scrollX === position.scrollX) return false;
    this.wantedY = scrollY;
    this.wantedX = scrollX;
    const isRefused =
      (isGiven(props.scrollY) && scrollY !== position.scrollY) ||
      (isGiven(props.scrollX) && scrollX !== position.scrollX);
    if (isRefused) this.report({ ...position, scrollY, scrollX });
    this.scene.needsLayout = true;
    return true;
  }

  /** Lays out the content for the viewport's size, and clamps the scroll position to it. */
  layOutContent(): void {
    const { body, height, viewportWidth, props } = this;
    const width = this.padWidth(viewportWidth);
    const rows = Math.max(height, this.contentHeight(width, height));
    layOut(body, width, rows, this.scene);
    const maxScrollY = rows - height;
    const maxScrollX = width - viewportWidth;
    const scrollY = clamp(
      props.scrollY ?? (props.follow && this.isAtEnd ? rows : this.wantedY),
      maxScrollY,
    );
    const scrollX = clamp(props.scrollX ?? this.wantedX, maxScrollX);
    this.moveTo({ scrollY, scrollX, maxScrollY, maxScrollX });
  }

  override measureWidth(room: number): number {
    const { contentWidth } = this.props;
    const wanted = typeof contentWidth === "number" ? contentWidth : naturalWidth(this.body);
    return Math.min(room, wanted + this.barWidth);
  }

  override measureHeight(width: number): number {
    const viewportWidth = Math.max(0, width - this.barWidth);
    return Math.min(this.scene.maxRows, this.contentHeight(this.padWidth(viewportWidth), 0));
  }

  override paint(painter: Painter, y: number, x: number, inherited: Pen, clip: Rect): void {
    if (!this.props.scrollbar) return;
    const thumb = thumbOf(this.position, this.height);
    paintScrollbar(painter, y, x + this.viewportWidth, thumb, this.look.over(inherited), clip);
  }

  protected override updated(changes: number, before?: AnyProps): void {
    super.updated(changes, before);
    if (this.props.follow && !before?.follow) this.isAtEnd = true;
    const { scrollbar } = this.props;
    if (this.isMounted && (scrollbar || before?.scrollbar) && changes & (LOOK | LAYOUT))
      damageNode(this);
  }

  protected override readStyle(): LayoutStyle {
    const style = Object.assign(readStyle(this.props), NO_PADDING);
    // A pad with no height of its own gives way, since it can scroll to what is then out of view.
    if (style.height === undefined) style.flexShrink ??= 1;
    return style;
  }

  protected override restyleBody(): void {
    if (this.body === this) return;
    const style = readStyle(this.props);
    this.body.setStyle({
      ...style,
      ...NO_LIMITS,
      display: "flex",
      width: undefined,
      height: undefined,
    });
  }

  /** The columns of the pad, which is never narrower than its viewport. */
  private padWidth(viewportWidth: number): number {
    const given = sizeIn(this.props.contentWidth, viewportWidth);
    const wanted = given ?? (this.wrappingTexts > 0 ? 0 : naturalWidth(this.body));
    return Math.max(viewportWidth, Math.min(MAX_COLUMNS, wanted));
  }

  private contentHeight(width: number, viewportHeight: number): number {
    const given = sizeIn(this.props.contentHeight, viewportHeight);
    return Math.min(MAX_LINES, given ?? naturalHeight(this.body, width));
  }

  private moveTo(position: ScrollPosition): void {
    const { position: old, props, height } = this;
    this.position = position;
    this.wantedY = position.scrollY;
    this.wantedX = position.scrollX;
    const scrolledItself =
      (!isGiven(props.scrollY) && position.scrollY !== old.scrollY) ||
      (!isGiven(props.scrollX) && position.scrollX !== old.scrollX);
    if (scrolledItself) this.report(position);
    if (props.scrollbar && `${thumbOf(old, height)}` !== `${thumbOf(position, height)}`)
      damageNode(this);
    this.scene.listeners.review(this);
  }

  private report(position: ScrollPosition): void {
    if (this.props.onScroll) this.scene.later(() => this.props.onScroll?.(position));
  }
}

function sizeIn(size: Size | undefined, whole: number): number | undefined {
  const cells = resolve(size ?? undefined, whole);
  return cells === undefined ? undefined : Math.round(cells);
}

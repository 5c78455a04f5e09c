import { limits, type PEN } from "../../curses/host.js";
import { resolve } from "../layout/box.js";
import { layOut, naturalHeight, naturalWidth } from "../layout/layout.js";
import type { Rect } from "../layout/rect.js";
import type { LayoutStyle } from "../layout/style.js";
import type { Painter } from "../paint/painter.js";
import { paintScrollbar, scrollYAt, thumbOf } from "../paint/scrollbar.js";
import { readStyle } from "../props/layout-style.js";
import { LAYOUT, LOOK } from "../props/rules.js";
import type { AnyProps, ScrollPosition, Size } from "../props/types.js";
import { Bookmark } from "./bookmark.js";
import { ContainerNode } from "./container-node.js";
import { damageNode } from "./damage.js";
import { pathFrom } from "./host-node.js";
import type { NodeOwner } from "./node-owner.js";
import { SurfaceNode } from "./surface-node.js";
import { WrappingTexts } from "./wrapping-text.js";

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
  /** The first row of the body in view. Unlike `scrollY`, it does not count `rowsAbove`. */
  firstRow = 0;
  readonly wrappingTexts: WrappingTexts = new WrappingTexts(this);
  /** What is at the top of the view. */
  private bookmark: Bookmark | null = null;
  private wantedY = 0;
  private wantedX = 0;
  /** Only the user's scrolling changes this, so that a resize cannot restart `follow`. */
  private isAtEnd = true;
  private isFollowPaused = false;

  constructor(scene: NodeOwner) {
    super("Pad", scene);
    this.body = new ContainerNode("Column", scene);
    this.isMeasured = true;
    this.listens = true;
    this.restyle();
  }

  override get canScroll(): boolean {
    return true;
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

  /** Whether it is focusable with no `focusable` prop. */
  get scrollsItself(): boolean {
    const { scrollY, focusable } = this.props;
    if (isGiven(scrollY) || focusable === false) return false;
    return this.scrollsVertically || this.scrollsSideways;
  }

  /** Whether `follow` is keeping the last row in view. */
  get isFollowing(): boolean {
    return !!this.props.follow && this.isAtEnd && !this.isFollowPaused;
  }

  /** Nobody can scroll a pad in the scrollback, so it wraps its text and shows every row. */
  private get isPrinted(): boolean {
    return pathFrom(this).some(({ type }) => type === "Static");
  }

  private get rowsAbove(): number {
    return Math.round(this.props.rowsAbove ?? 0);
  }

  private get absentRows(): number {
    return this.rowsAbove + Math.round(this.props.rowsBelow ?? 0);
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

  /** Scrolls to where its scrollbar stands for row `y` of the viewport. */
  scrollToBar(y: number): void {
    const { maxScrollY, scrollX } = this.position;
    if (this.scrollsVertically) this.scrollTo(scrollYAt(y, this.height, maxScrollY), scrollX);
  }

  stopFollowing(): void {
    this.isAtEnd = false;
  }

  /** Keeps the content still while the user is selecting in it. */
  pauseFollow(isPaused: boolean): void {
    this.isFollowPaused = isPaused;
    if (this.props.follow && this.isMounted) this.scene.needsLayout = true;
  }

  /** Lays out the content for the viewport's size, and clamps the scroll position to it. */
  layOutContent(): void {
    const { body, height, viewportWidth, props } = this;
    const width = this.padWidth(viewportWidth);
    const contentRows = this.contentHeight(width, height);
    const drift = this.findDrift(() =>
      layOut(body, width, Math.max(height, contentRows), this.scene),
    );
    const maxScrollY = Math.max(0, contentRows + this.absentRows - height);
    const maxScrollX = width - viewportWidth;
    const ownY = this.isFollowing ? maxScrollY : this.wantedY + drift;
    const scrollY = clamp(props.scrollY ?? ownY, maxScrollY);
    const scrollX = clamp(props.scrollX ?? this.wantedX, maxScrollX);
    const position = { scrollY, scrollX, maxScrollY, maxScrollX };
    if (drift !== 0) this.askToKeepPlace(position, drift);
    this.markPlace(scrollY);
    this.moveTo(position);
  }

  override mount(): void {
    super.mount();
    this.props.onPad?.(this);
  }

  override unmount(): void {
    super.unmount();
    this.props.onPad?.(null);
  }

  override measureWidth(room: number): number {
    const { contentWidth } = this.props;
    const wanted = typeof contentWidth === "number" ? contentWidth : naturalWidth(this.body);
    return Math.min(room, wanted + this.barWidth);
  }

  override measureHeight(width: number): number {
    const viewportWidth = Math.max(0, width - this.barWidth);
    const rows = this.contentHeight(this.padWidth(viewportWidth), 0) + this.absentRows;
    return this.isPrinted ? rows : Math.min(this.scene.maxRows, rows);
  }

  override paint(painter: Painter, y: number, x: number, inherited: PEN, clip: Rect): void {
    if (!this.props.scrollbar) return;
    const thumb = thumbOf(this.position, this.height);
    paintScrollbar(
      painter,
      y,
      x + this.viewportWidth,
      thumb,
      this.props,
      this.pen.over(inherited),
      clip,
    );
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
    // A pad with no height of its own shrinks, since it can scroll to what is then out of view.
    if (style.height === undefined) style.flexShrink ??= 1;
    return style;
  }

  protected override restyleBody(): void {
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
    const wanted =
      given ?? (this.wrappingTexts.anyInFlow || this.isPrinted ? 0 : naturalWidth(this.body));
    return Math.max(viewportWidth, Math.min(limits.MAX_COLUMNS, wanted));
  }

  private contentHeight(width: number, viewportHeight: number): number {
    const given = sizeIn(this.props.contentHeight, viewportHeight);
    return Math.min(limits.MAX_LINES, given ?? naturalHeight(this.body, width));
  }

  /** Runs `layOutBody`, and tells by how many rows that moved what was at the top of the view. */
  private findDrift(layOutBody: () => void): number {
    const { bookmark, position, props } = this;
    // As in a browser, a view at the very start shows what comes in above. In a log or a virtual
    // list, that is history.
    const staysAtStart = bookmark?.row === 0 && !props.follow && !isGiven(props.rowsAbove);
    if (bookmark === null || bookmark.isSuspended || staysAtStart) {
      layOutBody();
      return 0;
    }
    const row = bookmark.findAfter(layOutBody);
    return row === null ? 0 : this.rowsAbove + row - position.scrollY;
  }

  private markPlace(scrollY: number): void {
    const { body, bookmark } = this;
    const row = scrollY - this.rowsAbove;
    this.firstRow = clamp(row, body.height - this.height);
    const isScrolled = this.wantedY !== this.position.scrollY;
    if (isScrolled || !bookmark?.isSuspended) this.bookmark = new Bookmark(body, row, bookmark);
  }

  /** Under `scrollY`, unless the program has just moved that, or is keeping it at the end. */
  private askToKeepPlace(position: ScrollPosition, drift: number): void {
    const { scrollY, maxScrollY } = this.position;
    if (this.props.scrollY !== scrollY || scrollY === maxScrollY) return;
    this.report({ ...position, scrollY: clamp(scrollY + drift, position.maxScrollY) });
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

import { type HostNode, isInside, isShown } from "../nodes/host-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { PadNode } from "../nodes/pad-node.js";
import { isSelectable } from "../nodes/selectable.js";
import type { Bounds, CursorPosition } from "../props/event-types.js";
import { FocusManager } from "./focus.js";
import { trapAllows } from "./traps.js";

function toggle<Member>(set: Set<Member>, member: Member, isIn: unknown): void {
  if (isIn) set.add(member);
  else set.delete(member);
}

export const isSameBounds = (a: Bounds, b: Bounds): boolean =>
  a.y === b.y && a.x === b.x && a.height === b.height && a.width === b.width;

/** Keeps track of the mounted elements that have event, focus or cursor props. */
export class Listeners {
  readonly focus: FocusManager;
  /** The positions set through `useCursor`. */
  readonly hookCursors = new Set<{ position: CursorPosition | undefined }>();
  /** The elements that have a `cursor` prop. */
  readonly cursorNodes = new Set<HostNode>();
  /** Called whenever the layout and the focus may have changed, before the frame. */
  readonly watchers = new Set<() => void>();

  private readonly keyNodes = new Set<HostNode>();
  private readonly clickNodes = new Set<HostNode>();
  private readonly dragNodes = new Set<HostNode>();
  private readonly hoverNodes = new Set<HostNode>();
  private readonly selectableNodes = new Set<HostNode>();
  /** Those whose mouse handlers are the app's own, and not a widget's. */
  private readonly mouseNodes = new Set<HostNode>();
  /** Those whose `onLayout` is about to be called. */
  private readonly unreported = new Set<HostNode>();
  private readonly focusedItems = new Set<HostNode>();
  private readonly reportedBounds = new WeakMap<HostNode, Bounds>();

  constructor(private readonly scene: NodeOwner) {
    this.focus = new FocusManager(scene);
  }

  /** The least that the terminal has to report for every mouse handler to work. */
  get mouseMode(): "off" | "click" | "drag" | "motion" {
    if (this.hoverNodes.size > 0) return "motion";
    if (this.dragNodes.size > 0) return "drag";
    return this.clickNodes.size > 0 ? "click" : "off";
  }

  /** Whether a drag could select anything. With `isExplicit`, only a `selectable` prop counts. */
  hasSelectable(isExplicit: boolean): boolean {
    for (const node of this.selectableNodes) {
      if ((!isExplicit || node.props.selectable) && isSelectable(node)) return true;
    }
    return false;
  }

  /** Whether some element is of no use without the mouse. */
  get needsMouse(): boolean {
    return this.mouseNodes.size > 0;
  }

  /** The element that `aria-state` marks as the one that keys act on. The latest to be marked wins. */
  get focusedItem(): HostNode | null {
    if (this.focusedItems.size === 0) return null;
    const { trap } = this.focus;
    const isReached = (node: HostNode): boolean => isShown(node) && trapAllows(trap, node);
    return [...this.focusedItems].findLast(isReached) ?? null;
  }

  get wantsKeys(): boolean {
    return this.keyNodes.size > 0 || this.focus.hasTargets;
  }

  /** Call when a node mounts, unmounts or changes what it listens to. */
  review(node: HostNode): void {
    const props = node.isMounted ? node.props : {};
    const pad = node.isMounted && node instanceof PadNode ? node : null;
    const scrolls = pad !== null && (pad.scrollsVertically || pad.scrollsSideways);
    const hasBar = node.type === "Scrollbar" ? props.onScroll : scrolls && props.scrollbar;
    const presses = props.onClick ?? props.onDoubleClick ?? props.onMouseDown ?? props.onMouseUp;
    const clicks = presses ?? props.onWheel ?? props.onClickOutside;
    const hovers = props.onMouseMove ?? props.onMouseEnter ?? props.onMouseLeave;
    toggle(this.keyNodes, node, props.onKey ?? props.onPaste ?? scrolls);
    toggle(this.clickNodes, node, clicks ?? scrolls);
    toggle(this.dragNodes, node, props.onDrag ?? hasBar);
    toggle(this.hoverNodes, node, hovers);
    toggle(this.mouseNodes, node, !props.optionalMouse && (clicks ?? props.onDrag ?? hovers));
    toggle(this.selectableNodes, node, props.selectable ?? pad);
    toggle(this.cursorNodes, node, props.cursor);
    toggle(this.focusedItems, node, props["aria-state"]?.focused);
    this.focus.review(node, pad?.scrollsItself ?? false);
    if (!this.reportedBounds.has(node)) this.noteLayout(node);
  }

  /** Whether an `onLayout` inside `ancestor` has yet to hear of the last layout. */
  owesLayoutIn(ancestor: HostNode): boolean {
    return [...this.unreported].some((node) => isInside(node, ancestor));
  }

  /** Tells `onLayout` where the node has ended up, if that is news. */
  noteLayout(node: HostNode): void {
    if (!node.props.onLayout || !node.isMounted) return;
    const last = this.reportedBounds.get(node);
    if (last !== undefined && isSameBounds(last, node.placement)) return;
    this.unreported.add(node);
    this.scene.later(() => {
      this.unreported.delete(node);
      const { placement } = node;
      const reported = this.reportedBounds.get(node);
      if (!node.isMounted || (reported && isSameBounds(reported, placement))) return;
      this.reportedBounds.set(node, placement);
      node.props.onLayout?.(placement);
    });
  }
}

import type { HostNode } from "../nodes/host-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { PadNode } from "../nodes/pad-node.js";
import { isSelectable } from "../nodes/selectable.js";
import type { Bounds, CursorPosition } from "../props/event-types.js";
import { FocusManager } from "./focus.js";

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

  /** Whether a drag could select anything. With `isAsked`, a pad counts only if its props say so. */
  hasSelectable(isAsked: boolean): boolean {
    for (const node of this.selectableNodes) {
      if ((!isAsked || node.props.selectable) && isSelectable(node)) return true;
    }
    return false;
  }

  get wantsKeys(): boolean {
    return this.keyNodes.size > 0 || this.focus.hasTargets;
  }

  /** Call when a node mounts, unmounts or changes what it listens to. */
  review(node: HostNode): void {
    const props = node.isMounted ? node.props : {};
    const pad = node.isMounted && node instanceof PadNode ? node : null;
    const scrolls = pad !== null && (pad.scrollsVertically || pad.scrollsSideways);
    const clicks = props.onClick ?? props.onDoubleClick ?? props.onMouseDown ?? props.onMouseUp;
    toggle(this.keyNodes, node, props.onKey ?? props.onPaste ?? scrolls);
    toggle(this.clickNodes, node, clicks ?? props.onWheel ?? props.onClickOutside ?? scrolls);
    toggle(this.dragNodes, node, props.onDrag ?? (scrolls && props.scrollbar));
    toggle(this.hoverNodes, node, props.onMouseMove ?? props.onMouseEnter ?? props.onMouseLeave);
    toggle(this.selectableNodes, node, props.selectable ?? pad);
    toggle(this.cursorNodes, node, props.cursor);
    this.focus.review(node, pad?.scrollsItself ?? false);
    if (!this.reportedBounds.has(node)) this.noteLayout(node);
  }

  /** Tells `onLayout` where the node has ended up, if that is news. */
  noteLayout(node: HostNode): void {
    if (!node.props.onLayout || !node.isMounted) return;
    const last = this.reportedBounds.get(node);
    if (last !== undefined && isSameBounds(last, node.placement)) return;
    this.scene.later(() => {
      const { placement } = node;
      const reported = this.reportedBounds.get(node);
      if (!node.isMounted || (reported && isSameBounds(reported, placement))) return;
      this.reportedBounds.set(node, placement);
      node.props.onLayout?.(placement);
    });
  }
}

import type { PEN } from "../../curses/host.js";
import { LayoutNode } from "../layout/node.js";
import type { Rect } from "../layout/rect.js";
import { DEFAULT_STYLE, type LayoutStyle } from "../layout/style.js";
import type { Painter } from "../paint/painter.js";
import type { Bounds } from "../props/event-types.js";
import { HIDDEN_STYLE, readStyle } from "../props/layout-style.js";
import { NO_PEN, readPen } from "../props/pen.js";
import { CONTENT, checkProps, EVENTS, LAYOUT, LOOK, NO_PROPS } from "../props/rules.js";
import type { AnyProps } from "../props/types.js";
import { damageNode } from "./damage.js";
import type { NodeOwner, NodeSurface } from "./node-owner.js";

export type ElementType =
  "Text" | "Box" | "Row" | "Column" | "HLine" | "VLine" | "Window" | "Pad" | "Scrollbar" | "Static";

/** What React makes of an element. Until it is mounted, it leaves the scene alone. */
export abstract class HostNode extends LayoutNode {
  declare layoutParent: HostNode | null;
  declare firstLayoutChild: HostNode | null;
  declare nextLayoutSibling: HostNode | null;

  props: AnyProps = NO_PROPS;
  /** What it changes in the pen that it inherits. */
  pen: PEN = NO_PEN;
  /** The element around this one. Layout may know a different parent: see `body`. */
  parent: HostNode | null = null;
  /** Set on the node that holds a window's children. */
  surface: NodeSurface | null = null;
  /** How many windows and pads are in this subtree, itself included. */
  windowCount = 0;
  isMounted = false;
  /** Hidden by React, for Suspense or `<Activity>`. */
  isSuspended = false;
  /** Whether it has ever had an event or focus prop. */
  listens = false;

  constructor(
    readonly type: ElementType,
    readonly scene: NodeOwner,
  ) {
    super();
  }

  /** Whether the element itself is hidden, whatever its ancestors are. */
  get isHidden(): boolean {
    return this.isSuspended || this.props.display === "none";
  }

  /** Where it is within its container. */
  get placement(): Bounds {
    return { y: this.y, x: this.x, height: this.height, width: this.width };
  }

  /** Its `ref`, if that is not the usual handle. */
  get ownHandle(): object | undefined {
    return undefined;
  }

  /** Takes new props, or throws for a bad one before anything has changed. */
  update(props: AnyProps): void {
    const before = this.props;
    const changes = checkProps(this.type, before, props);
    this.props = props;
    if ((changes & LOOK) !== 0) this.pen = readPen(props);
    if ((changes & LAYOUT) !== 0) this.restyle();
    if ((changes & EVENTS) !== 0) this.listens = true;
    this.updated(changes, before);
    if (!this.isMounted) return;
    if ((changes & (LOOK | CONTENT | LAYOUT)) !== 0) this.repaint();
    if ((changes & EVENTS) !== 0) this.scene.listeners.review(this);
  }

  setSuspended(isSuspended: boolean): void {
    this.isSuspended = isSuspended;
    this.restyle();
  }

  restyle(): void {
    this.setStyle(this.isHidden ? HIDDEN_STYLE : this.readStyle());
    if (this.isMounted) this.scene.needsLayout = true;
  }

  /** Joins the live scene, with all that is inside. */
  mount(): void {
    this.isMounted = true;
    if (this.listens) this.scene.listeners.review(this);
  }

  unmount(): void {
    this.isMounted = false;
    if (this.listens) this.scene.listeners.review(this);
  }

  /** Puts `child` ahead of `before`, or last. */
  abstract insert(child: HostNode, before: HostNode | null): void;
  abstract remove(child: HostNode): void;

  /** Draws the node with its corner at (y, x). `clip` is not empty and lies within the node's reach. */
  abstract paint(painter: Painter, y: number, x: number, pen: PEN, clip: Rect): void;

  /** A subclass's share of `update`. */
  protected abstract updated(changes: number, before: AnyProps): void;

  protected readStyle(): LayoutStyle {
    return this.props === NO_PROPS ? DEFAULT_STYLE : readStyle(this.props);
  }

  protected repaint(): void {
    // Windows inside inherit the pen, and are given it when they are arranged.
    if (this.windowCount > 0) this.scene.needsLayout = true;
    damageNode(this);
  }
}

/** Whether `node` is mounted and nothing hides it. It may still be clipped away. */
export function isShown(node: HostNode): boolean {
  for (let around: HostNode | null = node; around !== null; around = around.parent) {
    if (around.isHidden) return false;
  }
  return node.isMounted;
}

/** Whether `node` is `ancestor` or lies inside it. */
export function isInside(node: HostNode | null, ancestor: HostNode): boolean {
  let around = node;
  while (around !== null && around !== ancestor) around = around.parent;
  return around !== null;
}

/** `target` and its ancestors, from the inside out. */
export function pathFrom(target: HostNode | null): HostNode[] {
  const path: HostNode[] = [];
  for (let node = target; node !== null; node = node.parent) path.push(node);
  return path;
}

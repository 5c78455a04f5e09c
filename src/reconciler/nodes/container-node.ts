import type { PEN } from "../../curses/host.js";
import { intersect, type Rect, rectAt } from "../layout/rect.js";
import { isRow, type LayoutStyle } from "../layout/style.js";
import { type Border, paintBorder, readBorder } from "../paint/border.js";
import type { Painter } from "../paint/painter.js";
import { readStyle } from "../props/layout-style.js";
import { CONTENT } from "../props/rules.js";
import { damageNode } from "./damage.js";
import { type ElementType, HostNode } from "./host-node.js";
import type { NodeOwner } from "./node-owner.js";
import { paintChildren } from "./paint-children.js";
import { TextNode } from "./text-node.js";

/** A flex container: `<Row>`, `<Column>` and `<Box>`, and the base of windows and pads. */
export class ContainerNode extends HostNode {
  /** The node that lays out the children: this one, unless they are laid out apart from the flow. */
  body: HostNode = this;
  private border: Border | null = null;
  private holdsBareText = false;

  constructor(type: ElementType, scene: NodeOwner) {
    super(type, scene);
    if (type === "Row" || type === "Box") this.restyle();
    if (type === "Box") this.border = readBorder(this.props);
  }

  insert(child: HostNode, before: HostNode | null): void {
    const isNew = child.parent !== this;
    // A move changes what covers what, even if no rectangle changes.
    if (!isNew) damageNode(child);
    this.body.insertLayoutChild(child, before);
    this.holdsBareText ||= child instanceof TextNode && child.isBare;
    if (isNew) {
      child.parent = this;
      this.countWindows(windowsOnStage(child));
      if (isLine(child)) child.restyle();
      if (this.isMounted) child.mount();
    }
    this.childrenChanged();
  }

  remove(child: HostNode): void {
    damageNode(child);
    if (child.isMounted) child.unmount();
    this.body.removeLayoutChild(child);
    this.countWindows(-windowsOnStage(child));
    child.parent = null;
    this.childrenChanged();
  }

  override mount(): void {
    super.mount();
    for (let child = this.body.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      child.mount();
    }
    if (this.holdsBareText) this.scene.noteBareText(this);
  }

  override unmount(): void {
    for (let child = this.body.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      child.unmount();
    }
    super.unmount();
  }

  override restyle(): void {
    const wasRow = isRow(this.body.style);
    super.restyle();
    this.restyleBody();
    if (wasRow === isRow(this.body.style)) return;
    for (let child = this.body.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      if (isLine(child)) child.restyle();
    }
  }

  paint(painter: Painter, y: number, x: number, inherited: PEN, clip: Rect): void {
    const pen = this.pen.over(inherited);
    if (this.pen.changesBlanks)
      painter.erase(intersect(clip, rectAt(y, x, this.height, this.width)), pen);
    if (this.border !== null) paintBorder(painter, this.border, this, y, x, pen, clip);
    paintChildren(painter, this, y, x, pen, clip);
  }

  protected updated(changes: number): void {
    if (this.type === "Box" && (changes & CONTENT) !== 0) this.border = readBorder(this.props);
  }

  protected override readStyle(): LayoutStyle {
    const { props } = this;
    const style = readStyle(props);
    if (this.type === "Row") style.flexDirection = props.flexDirection ?? "row";
    if (this.type !== "Window" && this.type !== "Pad") {
      style.spillsX = (props.overflowX ?? props.overflow) === "visible";
      style.spillsY = (props.overflowY ?? props.overflow) === "visible";
    }
    if (this.type === "Box" && props.borderStyle !== "none") {
      style.borderTop = Number(props.borderTop !== false);
      style.borderRight = Number(props.borderRight !== false);
      style.borderBottom = Number(props.borderBottom !== false);
      style.borderLeft = Number(props.borderLeft !== false);
    }
    return style;
  }

  /** For a subclass whose body is another node. */
  protected restyleBody(): void {}

  protected childrenChanged(): void {
    if (!this.isMounted) return;
    this.scene.needsLayout = true;
    if (this.holdsBareText) this.scene.noteBareText(this);
  }

  private countWindows(change: number): void {
    if (change === 0) return;
    for (let node: HostNode | null = this; node !== null; node = node.parent) {
      node.windowCount += change;
      if (node.type === "Static") return;
    }
  }
}

/** What is in a `<Static>` is printed on a stage of its own. */
export function windowsOnStage(node: HostNode): number {
  return node.type === "Static" ? 0 : node.windowCount;
}

/** A line spans its container, so its style depends on the container's direction. */
function isLine(node: HostNode): boolean {
  return node.type === "HLine" || node.type === "VLine";
}

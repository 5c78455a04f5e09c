import { layOut } from "../layout/layout.js";
import type { LayoutStyle } from "../layout/style.js";
import type { Bounds } from "../props/event-types.js";
import { HIDDEN_STYLE, readStyle } from "../props/layout-style.js";
import type { AnyProps } from "../props/types.js";
import { ContainerNode } from "./container-node.js";
import type { NodeOwner } from "./node-owner.js";
import { SurfaceNode } from "./surface-node.js";

function offset(place: number | "center" | undefined, size: number, room: number): number {
  return place === "center" ? Math.max(0, (room - size) >> 1) : Math.round(place ?? 0);
}

/** A `<Window>`. While it floats, it takes no room in the flow and its body is laid out apart. */
export class WindowNode extends SurfaceNode {
  /** Its place in the order in which windows mounted. */
  turn = 0;
  private floatY = 0;
  private floatX = 0;

  constructor(scene: NodeOwner) {
    super("Window", scene);
  }

  get isFloating(): boolean {
    return this.body !== this;
  }

  /** Whether it floats over the whole stage, and not, as a derived one does, within its parent. */
  get floatsOverStage(): boolean {
    return this.isFloating && !this.props.derived;
  }

  override get placement(): Bounds {
    if (!this.isFloating) return super.placement;
    return { y: this.floatY, x: this.floatX, height: this.body.height, width: this.body.width };
  }

  override mount(): void {
    this.turn = this.scene.covers.add(this);
    super.mount();
  }

  override unmount(): void {
    super.unmount();
    this.scene.covers.remove(this);
  }

  /** Sizes and places a floating window within so many rows and columns. */
  float(rows: number, columns: number): Bounds {
    const { body, props } = this;
    layOut(body, undefined, undefined, this.scene, columns, rows);
    this.floatY = offset(props.y, body.height, rows);
    this.floatX = offset(props.x, body.width, columns);
    this.scene.listeners.noteLayout(this);
    return this.placement;
  }

  protected override updated(changes: number, before?: AnyProps): void {
    super.updated(changes, before);
    const floats = (this.props.y ?? this.props.x ?? null) !== null;
    if (floats === this.isFloating) return;
    const old = this.body;
    this.body = floats ? new ContainerNode("Column", this.scene) : this;
    while (old.firstLayoutChild !== null) this.body.insertLayoutChild(old.firstLayoutChild, null);
    const { surface } = old;
    old.surface = null;
    this.body.surface = surface;
    surface?.redraw();
    this.restyle();
  }

  protected override readStyle(): LayoutStyle {
    return this.isFloating ? HIDDEN_STYLE : super.readStyle();
  }

  protected override restyleBody(): void {
    if (this.isFloating) this.body.setStyle({ ...readStyle(this.props), display: "flex" });
  }
}

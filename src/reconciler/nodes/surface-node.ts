import type { AnyProps } from "../props/types.js";
import { ContainerNode } from "./container-node.js";
import type { NodeOwner, NodeSurface } from "./node-owner.js";

/** An element with a curses window of its own: the base of `<Window>` and `<Pad>`. */
export abstract class SurfaceNode extends ContainerNode {
  constructor(type: "Window" | "Pad", scene: NodeOwner) {
    super(type, scene);
    this.windowCount = 1;
  }

  /** Its window and what goes with it, from the first commit that arranges it. */
  get ownSurface(): NodeSurface | null {
    return this.body.surface;
  }

  /** Whether it has neither children nor `draw`. */
  get hasNoContent(): boolean {
    const { children, draw } = this.props;
    return children === undefined && !draw && this.body.firstLayoutChild === null;
  }

  override unmount(): void {
    super.unmount();
    this.ownSurface?.dispose();
  }

  /** A window's cells are not its parent's to paint. */
  override paint(..._unused: Parameters<ContainerNode["paint"]>): void {}

  protected override updated(_changes: number, before?: AnyProps): void {
    if (this.props.draw !== before?.draw) this.ownSurface?.redraw();
  }

  protected override repaint(): void {
    this.scene.needsLayout = true;
  }
}

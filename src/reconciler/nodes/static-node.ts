import type { LayoutStyle } from "../layout/style.js";
import { HIDDEN_STYLE, readStyle } from "../props/layout-style.js";
import { ContainerNode } from "./container-node.js";
import type { NodeOwner } from "./node-owner.js";

/** One batch of `<Static>` items, or one `print`. It takes no room: its body is printed once, above the frame. */
export class StaticNode extends ContainerNode {
  constructor(scene: NodeOwner) {
    super("Static", scene);
    this.body = new ContainerNode("Column", scene);
    this.restyle();
  }

  override mount(): void {
    super.mount();
    this.scene.printer.add(this);
  }

  override unmount(): void {
    this.scene.printer.remove(this);
    super.unmount();
  }

  protected override readStyle(): LayoutStyle {
    return HIDDEN_STYLE;
  }

  protected override restyleBody(): void {
    this.body.setStyle(readStyle(this.props));
  }
}

import type { PEN } from "../../curses/host.js";
import type { Rect } from "../layout/rect.js";
import type { LayoutStyle } from "../layout/style.js";
import type { Painter } from "../paint/painter.js";
import { paintScrollbar, scrollYAt, thumbOf } from "../paint/scrollbar.js";
import { readStyle } from "../props/layout-style.js";
import { HostNode } from "./host-node.js";
import type { NodeOwner } from "./node-owner.js";

/** A `<Scrollbar>`: the bar of a pad, for a view that the program scrolls. */
export class ScrollbarNode extends HostNode {
  constructor(scene: NodeOwner) {
    super("Scrollbar", scene);
    this.restyle();
  }

  private get position(): { scrollY: number; maxScrollY: number } {
    const maxScrollY = this.props.maxScrollY ?? 0;
    return { scrollY: Math.max(0, Math.min(this.props.scrollY ?? 0, maxScrollY)), maxScrollY };
  }

  get canBeDragged(): boolean {
    return !!this.props.onScroll && this.position.maxScrollY > 0;
  }

  /** Asks for the position that row `y` stands for. */
  scrollToBar(y: number): void {
    const { position } = this;
    const scrollY = scrollYAt(y, this.height, position.maxScrollY);
    if (scrollY !== position.scrollY)
      this.props.onScroll?.({ ...position, scrollY, scrollX: 0, maxScrollX: 0 });
  }

  insert(): void {
    throw new TypeError("<Scrollbar> cannot take children.");
  }

  remove(): void {}

  paint(painter: Painter, y: number, x: number, inherited: PEN, clip: Rect): void {
    const { props, height } = this;
    const thumb = thumbOf(this.position, height, props.pageSize ?? height);
    paintScrollbar(painter, y, x, thumb, props, this.pen.over(inherited), clip);
  }

  protected updated(): void {}

  protected override readStyle(): LayoutStyle {
    return { ...readStyle(this.props), width: 1, flexShrink: 0 };
  }
}

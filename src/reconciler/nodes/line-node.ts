import type { PEN } from "../../curses/host.js";
import { intersect, type Rect, rectAt } from "../layout/rect.js";
import { isRow, type LayoutStyle } from "../layout/style.js";
import { lineSymbols, toSymbol } from "../paint/line-symbols.js";
import type { Painter } from "../paint/painter.js";
import { readStyle } from "../props/layout-style.js";
import type { ContainerNode } from "./container-node.js";
import { HostNode } from "./host-node.js";

/** An `<HLine>` or a `<VLine>`. */
export class LineNode extends HostNode {
  insert(): void {
    throw new TypeError(`<${this.type}> cannot take children.`);
  }

  remove(): void {}

  paint(painter: Painter, y: number, x: number, inherited: PEN, clip: Rect): void {
    const { ch, lineStyle, join } = this.props;
    const isHorizontal = this.type === "HLine";
    const symbols = lineSymbols(lineStyle ?? "single");
    const symbol = toSymbol(ch) ?? (isHorizontal ? symbols.top : symbols.left);
    const pen = this.pen.over(inherited);
    const joins = join !== false;
    if (isHorizontal) {
      painter.horizontalLine(intersect(clip, rectAt(y, x, 1, this.width)), symbol, pen, joins);
    } else {
      painter.verticalLine(intersect(clip, rectAt(y, x, this.height, 1)), symbol, pen, joins);
    }
  }

  protected updated(): void {}

  protected override readStyle(): LayoutStyle {
    const { props } = this;
    const style = readStyle(props);
    const isHorizontal = this.type === "HLine";
    const [along, across] = isHorizontal
      ? (["width", "height"] as const)
      : (["height", "width"] as const);
    style[across] = 1;
    style[along] = props.length ?? style[along];
    const container = (this.parent as ContainerNode | null)?.body.style;
    const runsWithFlow = container !== undefined && isRow(container) === isHorizontal;
    if (!runsWithFlow) style.flexShrink ??= 0;
    if (style[along] !== undefined) return style;
    if (style.position === "absolute") {
      for (const side of isHorizontal
        ? (["left", "right"] as const)
        : (["top", "bottom"] as const)) {
        style[side] ??= 0;
      }
    } else if (runsWithFlow) {
      style.flexGrow = props.flexGrow ?? 1;
    } else {
      style.alignSelf = props.alignSelf ?? "stretch";
    }
    return style;
  }
}

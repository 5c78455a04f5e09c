import Yoga, {
  Align,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  MeasureMode,
  type Node,
  PositionType,
  Wrap,
} from "yoga-layout";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { measureText, type Rectangle, TextLeaf } from "./trees.js";

const DIRECTIONS = {
  row: FlexDirection.Row,
  column: FlexDirection.Column,
  "row-reverse": FlexDirection.RowReverse,
  "column-reverse": FlexDirection.ColumnReverse,
};
const WRAPS = { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, "wrap-reverse": Wrap.WrapReverse };
const JUSTIFICATIONS = {
  "flex-start": Justify.FlexStart,
  center: Justify.Center,
  "flex-end": Justify.FlexEnd,
  "space-between": Justify.SpaceBetween,
  "space-around": Justify.SpaceAround,
  "space-evenly": Justify.SpaceEvenly,
};
const ALIGNMENTS = {
  auto: Align.Auto,
  stretch: Align.Stretch,
  "flex-start": Align.FlexStart,
  center: Align.Center,
  "flex-end": Align.FlexEnd,
  "space-between": Align.SpaceBetween,
  "space-around": Align.SpaceAround,
  "space-evenly": Align.SpaceEvenly,
};
const SIDES = [
  ["Top", "top"],
  ["Right", "right"],
  ["Bottom", "bottom"],
  ["Left", "left"],
] as const;

const unrounded = Yoga.Config.create();
unrounded.setPointScaleFactor(0);

/** Yoga's exact rectangles for the tree under `root`, at the size that `root` has. */
export function yogaRectangles(root: LayoutNode): Map<LayoutNode, Rectangle> {
  const twins = new Map<LayoutNode, Node>();
  const twin = twinOf(root, twins);
  twin.setWidth(root.width);
  twin.setHeight(root.height);
  twin.calculateLayout(undefined, undefined);
  const rectangles = new Map<LayoutNode, Rectangle>();
  for (const [node, each] of twins) {
    const { left, top, width, height } = each.getComputedLayout();
    rectangles.set(node, [left, top, width, height]);
  }
  twin.freeRecursive();
  return rectangles;
}

function twinOf(node: LayoutNode, twins: Map<LayoutNode, Node>): Node {
  const twin = Yoga.Node.create(unrounded);
  if (twins.size > 0) copyItemStyle(node, twin);
  twins.set(node, twin);
  copyContainerStyle(node, twin);
  if (node instanceof TextLeaf) {
    twin.setMeasureFunc((width, mode) =>
      measureText(node.text, mode === MeasureMode.Undefined ? Infinity : Math.round(width)),
    );
  }
  for (const [index, child] of node.layoutChildren.entries()) {
    twin.insertChild(twinOf(child, twins), index);
  }
  return twin;
}

function copyContainerStyle({ style }: LayoutNode, twin: Node): void {
  twin.setFlexDirection(DIRECTIONS[style.flexDirection]);
  twin.setFlexWrap(WRAPS[style.flexWrap]);
  twin.setJustifyContent(JUSTIFICATIONS[style.justifyContent]);
  twin.setAlignItems(ALIGNMENTS[style.alignItems]);
  twin.setAlignContent(ALIGNMENTS[style.alignContent]);
  twin.setGap(Gutter.Row, style.rowGap);
  twin.setGap(Gutter.Column, style.columnGap);
  for (const [side] of SIDES) {
    twin.setPadding(Edge[side], style[`padding${side}`]);
    twin.setBorder(Edge[side], style[`border${side}`]);
  }
}

function copyItemStyle({ style, layoutParent }: LayoutNode, twin: Node): void {
  const inRow = layoutParent?.style.flexDirection.startsWith("row");
  twin.setDisplay(style.display === "none" ? Display.None : Display.Flex);
  twin.setPositionType(PositionType[style.position === "absolute" ? "Absolute" : "Relative"]);
  twin.setFlexGrow(style.flexGrow);
  twin.setFlexShrink(style.flexShrink ?? (inRow || style.flexGrow > 0 ? 1 : 0));
  twin.setFlexBasis(style.flexBasis ?? "auto");
  twin.setWidth(style.width ?? "auto");
  twin.setHeight(style.height ?? "auto");
  twin.setMinWidth(style.minWidth);
  twin.setMinHeight(style.minHeight);
  twin.setMaxWidth(style.maxWidth);
  twin.setMaxHeight(style.maxHeight);
  twin.setAlignSelf(ALIGNMENTS[style.alignSelf]);
  for (const [side, offset] of SIDES) {
    twin.setMargin(Edge[side], style[`margin${side}`]);
    twin.setPosition(Edge[side], style[offset]);
  }
}

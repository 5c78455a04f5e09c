import { type LayoutObserver, layOut } from "../../../src/reconciler/layout/layout.js";
import { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { DEFAULT_STYLE, type LayoutStyle } from "../../../src/reconciler/layout/style.js";

export type Style = { -readonly [Key in keyof LayoutStyle]?: LayoutStyle[Key] };
export type Rectangle = [x: number, y: number, width: number, height: number];

/** A tree as plain data. A node with `text` is a measured leaf. */
export interface Sketch {
  style: Style;
  text?: string;
  children: Sketch[];
}

export const IGNORE: LayoutObserver = { placed() {} };

/** Breaks text into lines of `width` at any character, as a hard wrap does. */
export function measureText(text: string, width: number): { width: number; height: number } {
  const columns = Math.min(text.length, Math.max(1, width));
  return { width: columns, height: columns === 0 ? 0 : Math.ceil(text.length / columns) };
}

/** A leaf that wraps, and counts how often it is measured. */
export class TextLeaf extends LayoutNode {
  widthCalls = 0;
  heightCalls = 0;

  constructor(public text: string) {
    super();
    this.isMeasured = true;
  }

  setText(text: string): void {
    this.text = text;
    this.contentChanged();
  }

  override measureWidth(availableWidth: number): number {
    if (availableWidth !== Number.POSITIVE_INFINITY) requireCells(availableWidth);
    this.widthCalls++;
    return measureText(this.text, availableWidth).width;
  }

  override measureHeight(width: number): number {
    requireCells(width);
    this.heightCalls++;
    return measureText(this.text, width).height;
  }
}

function requireCells(width: number): void {
  if (!Number.isInteger(width) || width < 0) throw new Error(`Measured at a width of ${width}`);
}

export function styled(style: Style): LayoutStyle {
  return { ...DEFAULT_STYLE, ...style };
}

export function box(style: Style, ...children: LayoutNode[]): LayoutNode {
  const node = new LayoutNode();
  node.setStyle(styled(style));
  for (const child of children) node.insertLayoutChild(child, null);
  return node;
}

export function row(style: Style, ...children: LayoutNode[]): LayoutNode {
  return box({ flexDirection: "row", ...style }, ...children);
}

export function text(content: string, style?: Style): TextLeaf {
  const leaf = new TextLeaf(content);
  if (style) leaf.setStyle(styled(style));
  return leaf;
}

export function build(sketch: Sketch): LayoutNode {
  if (sketch.text !== undefined) return text(sketch.text, sketch.style);
  return box(sketch.style, ...sketch.children.map(build));
}

export function rectangleOf(node: LayoutNode): Rectangle {
  return [node.x, node.y, node.width, node.height];
}

/** Lays a tree out, and gives the rectangles of the root's children. */
export function arranged(root: LayoutNode, width?: number, height?: number): Rectangle[] {
  layOut(root, width, height, IGNORE);
  return root.layoutChildren.map(rectangleOf);
}

/** A node and its descendants, parents first. */
export function allNodes(node: LayoutNode): LayoutNode[] {
  return [node, ...node.layoutChildren.flatMap(allNodes)];
}

/** The same, but for what is inside a hidden node. */
export function shownNodes(node: LayoutNode): LayoutNode[] {
  if (node.style.display === "none") return [node];
  return [node, ...node.layoutChildren.flatMap(shownNodes)];
}

/** A copy that has never been laid out, and whose styles are all distinct objects. */
export function freshCopy(node: LayoutNode): LayoutNode {
  if (node instanceof TextLeaf) return text(node.text, node.style);
  return box(node.style, ...node.layoutChildren.map(freshCopy));
}

export function snapshot(root: LayoutNode): string {
  return shownNodes(root)
    .map((node) => `${rectangleOf(node)} ${node.stacking}`)
    .join("\n");
}

export function placements(
  root: LayoutNode,
  width?: number,
  height?: number,
): [LayoutNode, Rectangle][] {
  const calls: [LayoutNode, Rectangle][] = [];
  layOut(root, width, height, { placed: (node, ...old) => calls.push([node, old]) });
  return calls;
}

/** Counts the times that layout looks at a node's style. */
export function watchStyle(node: LayoutNode, watch = { reads: 0 }): { reads: number } {
  node.style = new Proxy(node.style, {
    get(style, key) {
      watch.reads++;
      return Reflect.get(style, key);
    },
  });
  return watch;
}

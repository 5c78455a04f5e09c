import { box, type HostNode, TextNode } from "../../reconciler/extension.js";
import { isPresent, styleOf } from "../layout/style.js";
import type { Styles } from "../props/types.js";

/** The part of a Yoga node that reads a finished layout. Edges are numbered left, top, right, bottom. */
export interface ComputedLayout {
  getComputedLeft(): number;
  getComputedTop(): number;
  getComputedWidth(): number;
  getComputedHeight(): number;
  getComputedLayout(): { left: number; top: number; width: number; height: number };
  getComputedBorder(edge: number): number;
  getComputedPadding(edge: number): number;
  getComputedMargin(edge: number): number;
}

/** The `ref` of a `<Box>`. */
export interface DOMElement {
  readonly nodeName: "ink-root" | "ink-box" | "ink-text" | "ink-virtual-text";
  readonly attributes: Record<string, boolean | string | number>;
  readonly style: Styles;
  readonly parentNode: DOMElement | undefined;
  readonly childNodes: DOMElement[];
  /** Undefined once it is unmounted. */
  readonly yogaNode?: ComputedLayout;
}

export interface ElementMetrics {
  /** Its place within the frame, whatever `contentOffsetX` and `contentOffsetY` have moved. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** Its size inside its border. */
  clientWidth: number;
  clientHeight: number;
}

const EDGES = ["Left", "Top", "Right", "Bottom"] as const;

function computedLayoutOf(node: HostNode): ComputedLayout {
  const around = (): { offsetX?: number; offsetY?: number } => styleOf(node.layoutParent ?? node);
  const left = (): number => node.x + (around().offsetX ?? 0);
  const top = (): number => node.y + (around().offsetY ?? 0);
  return {
    getComputedLeft: left,
    getComputedTop: top,
    getComputedWidth: () => node.width,
    getComputedHeight: () => node.height,
    getComputedLayout: () => ({ left: left(), top: top(), width: node.width, height: node.height }),
    getComputedBorder: (edge) => node.style[`border${EDGES[edge]}`],
    getComputedPadding: (edge) => node.style[`padding${EDGES[edge]}`],
    getComputedMargin: (edge) => box.fixedMargin(node.style[`margin${EDGES[edge]}`]),
  };
}

const elements = new WeakMap<HostNode, DOMElement>();

/** The same object every time. */
export function elementOf(node: HostNode): DOMElement {
  const isRoot = (): boolean => node.parent?.parent === null;
  const element: DOMElement = elements.get(node) ?? {
    attributes: {},
    get nodeName() {
      return node instanceof TextNode ? "ink-text" : isRoot() ? "ink-root" : "ink-box";
    },
    get style() {
      const { children: _children, ref: _ref, ...style } = Reflect.get(node, "given") ?? {};
      return style;
    },
    get parentNode() {
      return node.parent === null || isRoot() ? undefined : elementOf(node.parent);
    },
    get childNodes() {
      return (node.layoutChildren as readonly HostNode[]).filter(isPresent).map(elementOf);
    },
    get yogaNode() {
      return node.isMounted ? computedLayoutOf(node) : undefined;
    },
  };
  elements.set(node, element);
  return element;
}

/** Where a box is and how large, as of the last commit. All is 0 before the first. */
export function measureElement(element: DOMElement): ElementMetrics {
  const layout = element.yogaNode;
  const { width = 0, height = 0 } = layout?.getComputedLayout() ?? {};
  const border = (edge: number): number => layout?.getComputedBorder(edge) ?? 0;
  let x = 0;
  let y = 0;
  for (let around: DOMElement | undefined = element; around; around = around.parentNode) {
    x += around.yogaNode?.getComputedLeft() ?? 0;
    y += around.yogaNode?.getComputedTop() ?? 0;
  }
  const clientWidth = Math.max(0, width - border(0) - border(2));
  const clientHeight = Math.max(0, height - border(1) - border(3));
  return { x, y, width, height, clientWidth, clientHeight };
}

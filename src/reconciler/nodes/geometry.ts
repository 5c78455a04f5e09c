import { intersect, NOWHERE, type Rect, rectAt, shift } from "../layout/rect.js";
import type { Bounds } from "../props/event-types.js";
import type { ContainerNode } from "./container-node.js";
import type { HostNode } from "./host-node.js";
import type { NodeSurface } from "./node-owner.js";

/** Further than any cell. */
export const FAR = 2 ** 29;

/** The cells that `node`, with its corner at (y, x), and its content may show on. */
export function reachOf(node: HostNode, y: number, x: number): Rect {
  const { spillsX } = node.style;
  return {
    top: y - node.spillUp,
    left: spillsX ? -FAR : x,
    bottom: y + node.height + node.spillDown,
    right: spillsX ? FAR : x + node.width,
  };
}

/** The part of `clip` that the children of `parent`, with its corner at (y, x), may draw on. */
export function innerClip(parent: HostNode, y: number, x: number, clip: Rect): Rect {
  const { borderTop, borderRight, borderBottom, borderLeft, spillsX, spillsY } = parent.style;
  if (borderTop + borderRight + borderBottom + borderLeft === 0) return clip;
  return intersect(clip, {
    top: spillsY ? -FAR : y + borderTop,
    left: spillsX ? -FAR : x + borderLeft,
    bottom: spillsY ? FAR : y + parent.height - borderBottom,
    right: spillsX ? FAR : x + parent.width - borderRight,
  });
}

/** Among children stacked downwards, the first that reaches row `y` of their parent or lies below. */
export function firstChildReaching(parent: HostNode, y: number): HostNode | null {
  if (y <= 0) return parent.firstLayoutChild;
  const children = parent.layoutChildren as readonly HostNode[];
  let low = 0;
  let high = children.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (children[middle].y + children[middle].height <= y) low = middle + 1;
    else high = middle;
  }
  return children[low] ?? null;
}

/** Where an element is on the stage, and the part of it that no ancestor clips. */
export interface Location extends Bounds {
  readonly view: Rect;
  /** The window that it is drawn in. */
  readonly surface: NodeSurface | null;
}

/** The node that has the rectangle of `element`: a float's body, or the text around a nested one. */
function boxOf(element: HostNode): HostNode {
  if (element.type === "Window") return (element as ContainerNode).body;
  return element.parent?.type === "Text" ? boxOf(element.parent) : element;
}

export function locate(element: HostNode): Location {
  let node = boxOf(element);
  const { height, width } = node;
  let y = 0;
  let x = 0;
  let view = rectAt(0, 0, height, width);
  while (node.surface === null && node.layoutParent !== null) {
    const parent: HostNode = node.layoutParent;
    y += node.y;
    x += node.x;
    const inside = innerClip(parent, 0, 0, reachOf(parent, 0, 0));
    view = intersect(shift(view, node.y, node.x), inside);
    node = parent;
  }
  const { surface } = node;
  if (surface === null) return { y, x, height, width, view: NOWHERE, surface };
  view = intersect(shift(view, surface.y, surface.x), surface.view);
  return { y: surface.y + y, x: surface.x + x, height, width, view, surface };
}

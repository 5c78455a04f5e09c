import { intersect, NOWHERE, type Rect, rectAt, shift } from "../layout/rect.js";
import type { Bounds } from "../props/event-types.js";
import type { ContainerNode } from "./container-node.js";
import type { HostNode } from "./host-node.js";
import type { NodeSurface } from "./node-owner.js";

/** Further than any cell. */
export const FAR = 2 ** 29;

const EVERYWHERE: Rect = { top: -FAR, left: -FAR, bottom: FAR, right: FAR };

/** The cells of `clip` that `node`, with its corner at (y, x), and its content may show on. */
export function reachOf(node: HostNode, y: number, x: number, clip: Rect = EVERYWHERE): Rect {
  const { spillsX } = node.style;
  return {
    top: Math.max(clip.top, y - node.spillUp),
    left: spillsX ? clip.left : Math.max(clip.left, x),
    bottom: Math.min(clip.bottom, y + node.height + node.spillDown),
    right: spillsX ? clip.right : Math.min(clip.right, x + node.width),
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

/** Whether `node` lies between the left and right borders of `parent`. */
export function isBetweenSides({ x, width }: HostNode, parent: HostNode): boolean {
  return x >= parent.style.borderLeft && x + width <= parent.width - parent.style.borderRight;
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

/** Where an element is on the stage. */
export function boundsOf(element: HostNode): Bounds {
  let node = boxOf(element);
  const { height, width } = node;
  let y = 0;
  let x = 0;
  for (; node.surface === null && node.layoutParent !== null; node = node.layoutParent) {
    y += node.y;
    x += node.x;
  }
  return { y: y + (node.surface?.y ?? 0), x: x + (node.surface?.x ?? 0), height, width };
}

export function locate(element: HostNode): Location {
  const { y, x, height, width } = boundsOf(element);
  let node = boxOf(element);
  let view = rectAt(0, 0, height, width);
  while (node.surface === null && node.layoutParent !== null) {
    const parent: HostNode = node.layoutParent;
    const inside = innerClip(parent, 0, 0, reachOf(parent, 0, 0));
    view = intersect(shift(view, node.y, node.x), inside);
    node = parent;
  }
  const { surface } = node;
  if (surface === null) return { y, x, height, width, view: NOWHERE, surface };
  view = intersect(shift(view, surface.y, surface.x), surface.view);
  return { y, x, height, width, view, surface };
}

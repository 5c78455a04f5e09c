// Where we part from Yoga on purpose. docs/layout.md lists the same rules. Each is asked of a shown
// node after our own layout, and a node that one picks out is cut from the tree before comparing.

import {
  frameHeight,
  frameWidth,
  marginHeight,
  marginWidth,
  resolve,
} from "../../../src/reconciler/layout/box.js";
import { naturalWidth } from "../../../src/reconciler/layout/layout.js";
import type { LayoutNode } from "../../../src/reconciler/layout/node.js";
import {
  alignmentOf,
  isInFlow,
  isReversed,
  isRow,
  shrinkFactorOf,
} from "../../../src/reconciler/layout/style.js";

type Axis = "width" | "height";
type Rule = (node: LayoutNode, parent: LayoutNode) => boolean;

const AXES = ["width", "height"] as const;
const PROPS = {
  width: {
    min: "minWidth",
    max: "maxWidth",
    offsets: ["left", "right"],
    margins: ["marginLeft", "marginRight"],
    frame: frameWidth,
    margin: marginWidth,
  },
  height: {
    min: "minHeight",
    max: "maxHeight",
    offsets: ["top", "bottom"],
    margins: ["marginTop", "marginBottom"],
    frame: frameHeight,
    margin: marginHeight,
  },
} as const;

const mainAxis = (parent: LayoutNode): Axis => (isRow(parent.style) ? "width" : "height");
const crossAxis = (parent: LayoutNode): Axis => (isRow(parent.style) ? "height" : "width");
const wraps = (parent: LayoutNode): boolean => parent.style.flexWrap !== "nowrap";
const inside = (node: LayoutNode, axis: Axis): number => node[axis] - PROPS[axis].frame(node.style);
const outside = (node: LayoutNode, axis: Axis): number =>
  node[axis] + PROPS[axis].margin(node.style);
const itemsOf = (parent: LayoutNode): LayoutNode[] =>
  parent.layoutChildren.filter((child) => isInFlow(child.style));
const hasAutoMargin = (node: LayoutNode, axis: Axis): boolean =>
  PROPS[axis].margins.some((side) => node.style[side] === "auto");
const hasOffset = (node: LayoutNode, axis: Axis): boolean =>
  PROPS[axis].offsets.some((side) => node.style[side] !== undefined);

/** Whether a node's size on an axis is settled without a look at its content. */
function isDefinite(node: LayoutNode, axis: Axis): boolean {
  const { style, layoutParent: parent } = node;
  if (parent === null) return true;
  if (style.position === "absolute") {
    return (
      style[axis] !== undefined || PROPS[axis].offsets.every((side) => style[side] !== undefined)
    );
  }
  if (style[axis] !== undefined) return axis !== mainAxis(parent) || style.flexBasis === undefined;
  if (axis === mainAxis(parent)) return false;
  const stretches = alignmentOf(style, parent.style) === "stretch" && !hasAutoMargin(node, axis);
  return stretches && !wraps(parent) && isDefinite(parent, axis);
}

function isAtLimit(node: LayoutNode, parent: LayoutNode, axis: Axis): boolean {
  const whole = isInFlow(node.style) ? inside(parent, axis) : parent[axis];
  const min = resolve(node.style[PROPS[axis].min], whole) ?? -Infinity;
  const max = resolve(node.style[PROPS[axis].max], whole) ?? Infinity;
  return node[axis] < min + 1 || node[axis] > max - 1;
}

function overflows(node: LayoutNode, parent: LayoutNode, axis: Axis): boolean {
  const boxes =
    isInFlow(node.style) && wraps(parent) === (axis !== mainAxis(parent))
      ? itemsOf(parent)
      : [node];
  const gap = axis === "width" ? parent.style.columnGap : parent.style.rowGap;
  return boxes.reduce((sum, each) => sum + outside(each, axis) + gap, -gap) > inside(parent, axis);
}

function flexes(node: LayoutNode, parent: LayoutNode): boolean {
  return node.style.flexGrow > 0 || shrinkFactorOf(node.style, isRow(parent.style)) > 0;
}

function isPercent(value: unknown): boolean {
  return typeof value === "string";
}

function stretchesAcross(node: LayoutNode, parent: LayoutNode): boolean {
  return (
    alignmentOf(node.style, parent.style) === "stretch" &&
    node.style[crossAxis(parent)] === undefined
  );
}

/** We start what does not fit at the start; Yoga lets it spill both ways, or collapses it. */
const overflow: Rule = (node, parent) => {
  const [main, cross] = [mainAxis(parent), crossAxis(parent)];
  const { justifyContent, alignContent } = parent.style;
  const movesAlong = justifyContent !== "flex-start" || hasAutoMargin(node, main);
  const movesAcross =
    /center|end/.test(alignmentOf(node.style, parent.style)) ||
    hasAutoMargin(node, cross) ||
    (wraps(parent) && alignContent !== "flex-start");
  const hasNoRoom = AXES.some(
    (axis) =>
      inside(parent, axis) <=
      Math.max(0, PROPS[axis].margin(node.style)) + PROPS[axis].frame(node.style),
  );
  return (
    (movesAlong && overflows(node, parent, main)) ||
    (movesAcross && overflows(node, parent, cross)) ||
    (hasNoRoom && node.layoutChildren.length > 0)
  );
};

/** Percentages and `flexBasis` in a container that is sized by its content. */
const contentSizedContainer: Rule = (node, parent) => {
  const { style } = node;
  if (!isInFlow(style)) return false;
  if (style.flexBasis !== undefined && !isDefinite(parent, mainAxis(parent))) return true;
  return AXES.some((axis) => {
    const { min, max, offsets } = PROPS[axis];
    return (
      !isDefinite(parent, axis) && [axis, min, max, ...offsets].some((key) => isPercent(style[key]))
    );
  });
};

/** We wrap content at the room that the node really has, and only across. */
const room: Rule = (node, parent) => {
  const { style } = node;
  if (wraps(node) && !isRow(style)) {
    const hasOwnHeight = typeof style.height === "number" && !flexes(node, parent);
    if (!isDefinite(node, "height") || !(hasOwnHeight || isDefinite(node, "width"))) return true;
  }
  const isBurst =
    node.layoutChildren.length > 0 && outside(node, "width") > inside(parent, "width");
  if (isBurst && !isDefinite(node, "width")) return true;
  if (
    style.position === "absolute" &&
    !isDefinite(node, "width") &&
    naturalWidth(node) > inside(parent, "width")
  )
    return true;
  if (isDefinite(node, "width") || naturalWidth(node) <= node.width) return false;
  return style.position === "absolute" || isRow(style) || (wraps(parent) && !isRow(parent.style));
};

/** We apply a minimum or maximum as CSS does: after flexing, before measuring, minimum first. */
const limits: Rule = (node, parent) =>
  AXES.some((axis) => {
    const [min, max] = [node.style[PROPS[axis].min], node.style[PROPS[axis].max]];
    const sharers =
      axis === mainAxis(parent) ? itemsOf(parent).filter((item) => flexes(item, parent)) : [];
    const isShared = sharers.includes(node) && sharers.length > 1;
    // Padding and border are a minimum too.
    if (isShared && node[axis] > 0 && inside(node, axis) === 0) return true;
    if (min === undefined && max === undefined) return false;
    if (node.style[axis] !== undefined) return true;
    // Below the top level, Yoga takes these percentages of the grandparent.
    if ((isPercent(min) || isPercent(max)) && parent.layoutParent !== null) return true;
    if (axis === mainAxis(parent)) return isShared || isAtLimit(node, parent, axis);
    const isPlainMaximum = min === undefined && isInFlow(node.style) && inside(node, axis) > 0;
    return !isPlainMaximum && isAtLimit(node, parent, axis);
  });

/** A factor under 1 takes that part of the free space, on top of the item's own size. */
const fractionalFactors: Rule = ({ style }) =>
  style.flexGrow % 1 > 0 || (style.flexShrink ?? 0) % 1 > 0;

/** Our relative offsets move a node the same way in every container. */
const relativeOffsets: Rule = (node, parent) =>
  isInFlow(node.style) &&
  (wraps(parent) || isReversed(parent.style)) &&
  AXES.some((axis) => hasOffset(node, axis));

/** In a wrapping container, we follow CSS on margins, padding, stretching and a lone grower. */
const wrappedLines: Rule = (node, parent) => {
  if (!wraps(parent)) return false;
  const { margins, frame } = PROPS[crossAxis(parent)];
  return (
    margins.some((side) => node.style[side] !== 0) ||
    hasAutoMargin(node, mainAxis(parent)) ||
    (!isRow(parent.style) && marginHeight(node.style) !== 0) ||
    (parent.style.flexWrap === "wrap-reverse" && frame(parent.style) > 0) ||
    (stretchesAcross(node, parent) && !/start|stretch/.test(parent.style.alignContent)) ||
    (node.style.flexGrow > 0 &&
      itemsOf(parent).every((item) => item === node || !flexes(item, parent)))
  );
};

export const DIFFERENCES = {
  overflow,
  contentSizedContainer,
  room,
  limits,
  fractionalFactors,
  relativeOffsets,
  wrappedLines,
};

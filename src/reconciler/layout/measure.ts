// Widths are settled before heights: a node is asked how wide it wants to be, then how tall it is
// at the width it got. Only a natural width, which is found once, ever asks for a height, so
// nesting is never exponential.

import {
  allowedHeight,
  allowedWidth,
  frameHeight,
  frameWidth,
  INDEFINITE,
  marginWidth,
  maxWidthOf,
  minWidthOf,
  resolve,
  toSize,
} from "./box.js";
import { flexContentHeight, flexContentWidth } from "./flex-content.js";
import { longColumnHeight, usableRecord } from "./long-column.js";
import { ASKED, FORGOT, type LayoutNode, UNASKED } from "./node.js";
import { heightOfRows, isPlainColumn } from "./plain-column.js";
import { DEFAULT_STYLE } from "./style.js";

/** The width that a node's style or else its content asks for, within its limits. */
export function preferredWidth(node: LayoutNode, room: number, containerWidth: number): number {
  const { style } = node;
  const width = resolve(style.width, containerWidth) ?? limitedFit(node, room, containerWidth);
  return allowedWidth(style, width, containerWidth);
}

/** The preferred width with the margins, in a container of unknown width. */
export function outerWidth(node: LayoutNode, room: number): number {
  const { style, knownNaturalWidth: known } = node;
  // With no frame and no limits, a cached width that fits needs no adjusting.
  if (style === DEFAULT_STYLE && known !== UNASKED && known <= room) return known;
  const margins = marginWidth(style);
  return preferredWidth(node, room - margins, INDEFINITE) + margins;
}

/** The height that a node's style or else its content asks for, within its limits. */
export function preferredHeight(node: LayoutNode, width: number, containerHeight: number): number {
  const { style } = node;
  const height = resolve(style.height, containerHeight) ?? fittedHeight(node, width);
  return allowedHeight(style, height, containerHeight);
}

/** The width of a node's content and frame, wrapped to `room` if it can be. */
export function fittedWidth(node: LayoutNode, room: number): number {
  const { aspectRatio, height } = node.style;
  if (aspectRatio > 0 && typeof height === "number") return height * aspectRatio;
  const frame = frameWidth(node.style);
  if (node.knownNaturalWidth === UNASKED) {
    node.knownNaturalWidth = contentWidth(node, INDEFINITE);
    node.layoutFlags |= ASKED;
  }
  const innerRoom = toSize(room - frame);
  if (node.knownNaturalWidth <= innerRoom) return node.knownNaturalWidth + frame;
  if (node.askedRoom !== innerRoom) {
    if (node.askedRoom !== UNASKED) node.layoutFlags |= FORGOT;
    node.knownWidth = contentWidth(node, innerRoom);
    node.askedRoom = innerRoom;
  }
  return node.knownWidth + frame;
}

/** The height of a node's content and frame when the node is `width` wide. */
export function fittedHeight(node: LayoutNode, width: number): number {
  if (node.style.aspectRatio > 0) return width / node.style.aspectRatio;
  const innerWidth = toSize(width - frameWidth(node.style));
  if (node.askedWidth !== innerWidth) {
    node.layoutFlags |= node.askedWidth === UNASKED ? ASKED : FORGOT;
    node.knownHeight = contentHeight(node, innerWidth);
    node.askedWidth = innerWidth;
  }
  return node.knownHeight + frameHeight(node.style);
}

/** Content wraps at the node's own limits as well as at the room around it. */
function limitedFit(node: LayoutNode, room: number, containerWidth: number): number {
  const limit = Math.min(room, maxWidthOf(node.style, containerWidth));
  return fittedWidth(node, Math.max(limit, minWidthOf(node.style, containerWidth)));
}

function contentWidth(node: LayoutNode, room: number): number {
  return toSize(node.isMeasured ? node.measureWidth(room) : flexContentWidth(node, room));
}

function contentHeight(node: LayoutNode, width: number): number {
  if (node.isMeasured) return toSize(node.measureHeight(width));
  const record = usableRecord(node, width);
  if (record !== null) return toSize(longColumnHeight(node, record));
  if (isPlainColumn(node)) return toSize(heightOfRows(node, node.firstLayoutChild, null, width));
  return toSize(flexContentHeight(node, width));
}

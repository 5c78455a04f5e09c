// Ink's flexbox is not quite CSS's, and apps have been fitted to it by eye. It works in fractions
// of cells, hands room down both axes, and lets content overflow. test/ink compares it with Ink.

import { fittedHeight, fittedWidth, type LayoutNode } from "../../reconciler/extension.js";
import { placeAbsolutes } from "./absolute.js";
import { ACROSS, type Axis, allowed, DOWN } from "./axis.js";
import { Container } from "./container.js";
import type { Offer, Size } from "./offer.js";
import { isFlexNode, recordOf } from "./record.js";

const NOTHING: Size = { width: 0, height: 0 };

/** The size that `node` takes of an offer. With `isFinal`, all inside it is arranged for that. */
export function solve(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const record = recordOf(node);
  const known = record.find(across, down, isFinal);
  if (known !== undefined) return known;
  const isContainer = isFlexNode(node) && node.firstLayoutChild !== null;
  const { width, height } = isContainer
    ? containerSize(node, across, down, isFinal)
    : leafSize(node, across, down);
  const answer = { across, down, width, height };
  record.keep(answer, isFinal);
  if (isContainer && isFinal) placeAbsolutes(node, answer);
  return answer;
}

function containerSize(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const isSettled = (offer: Offer): boolean => offer.isExact || offer.size <= 0;
  if (isFinal || !isSettled(across) || !isSettled(down)) {
    return new Container(node, across, down, isFinal).solve();
  }
  return withContent(node, across, down, NOTHING);
}

function leafSize(node: LayoutNode, across: Offer, down: Offer): Size {
  const { style } = node;
  if (across.isExact && down.isExact) return withContent(node, across, down, NOTHING);
  if (isFlexNode(node)) {
    return withContent(node, across, down, node.wrappedSize?.(Math.max(0, across.size)) ?? NOTHING);
  }
  const width = across.isExact ? across.size : fittedWidth(node, across.size);
  return withContent(node, across, down, {
    width: width - ACROSS.frame(style),
    height: fittedHeight(node, width) - DOWN.frame(style),
  });
}

function withContent({ style }: LayoutNode, across: Offer, down: Offer, content: Size): Size {
  const side = (axis: Axis, offer: Offer, inside: number): number =>
    allowed(axis, style, offer.isExact ? offer.size : inside + axis.frame(style), offer.whole);
  return { width: side(ACROSS, across, content.width), height: side(DOWN, down, content.height) };
}

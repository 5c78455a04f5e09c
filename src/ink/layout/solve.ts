// Ink's flexbox is not quite CSS's, and apps have been fitted to it by eye. It works in fractions
// of cells, hands room down both axes, and lets content overflow. test/ink compares it with Ink.

import { fittedHeight, fittedWidth, type LayoutNode } from "../../reconciler/extension.js";
import { placeAbsolutes } from "./absolute.js";
import { ACROSS, type Axis, allowed, DOWN } from "./axis.js";
import { Container } from "./container.js";
import { exactly, type Offer, type Size } from "./offer.js";
import { isFlexNode, isText, recordOf } from "./record.js";
import { textColumnSize } from "./text-column.js";

const NOTHING: Size = { width: 0, height: 0 };

/** The size that `node` takes of an offer. With `isFinal`, all inside it is arranged for that. */
export function solve(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const record = recordOf(node);
  // A text remembers its own sizes.
  if (!isFinal && isText(node)) return leafSize(node, across, down);
  return record.find(across, down, isFinal) ?? workOut(node, across, down, isFinal);
}

function workOut(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const isContainer = isFlexNode(node) && node.firstLayoutChild !== null;
  const unopened = isContainer ? undefined : leafSize(node, across, down);
  const given = unopened ?? (isFinal ? undefined : settledSize(node, across, down));
  const column = given === undefined ? textColumnSize(node, across, down, isFinal) : undefined;
  const { width, height, baseline } =
    given ?? column ?? new Container(node, across, down, isFinal).solve();
  const answer = { across, down, width, height, baseline, isTextColumn: column !== undefined };
  recordOf(node).keep(answer, isFinal);
  if (isContainer && isFinal && column === undefined) placeAbsolutes(node, answer);
  return answer;
}

/** The size of a box whose content has no say in it. */
function settledSize(node: LayoutNode, across: Offer, down: Offer): Size | undefined {
  const isEmpty = ({ isExact, isLoose, size }: Offer): boolean => !isExact && !isLoose && size <= 0;
  const isSettled = (across.isExact && down.isExact) || isEmpty(across) || isEmpty(down);
  if (!isSettled) return undefined;
  // With no room along one axis, a box asks for all that is offered along the other.
  const all = ({ size, whole }: Offer): Offer => exactly(size === Infinity ? 0 : size, whole);
  return withContent(node, all(across), all(down), NOTHING);
}

function leafSize(node: LayoutNode, across: Offer, down: Offer): Size {
  const { style } = node;
  if (across.isExact && down.isExact) return withContent(node, across, down, NOTHING);
  if (isFlexNode(node)) {
    const room = across.isLoose ? Infinity : Math.max(0, across.size);
    return withContent(node, across, down, node.wrappedSize?.(room) ?? NOTHING);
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

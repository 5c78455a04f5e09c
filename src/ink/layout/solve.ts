// Ink's flexbox is not quite CSS's, and apps have been fitted to it by eye. It works in fractions
// of cells, hands room down both axes, and lets content overflow. test/ink/rules.test.tsx
// shows each rule in which it differs from ours.

import { fittedHeight, fittedWidth, type LayoutNode } from "../../reconciler/extension.js";
import { placeAbsolutes } from "./absolute.js";
import { ACROSS, type Axis, allowed, DOWN } from "./axis.js";
import { FlexContainer } from "./container.js";
import { exactly, type Offer, type Size } from "./offer.js";
import { type Answer, type FlexText, isFlexNode, isText, recordOf, restOnOrder } from "./record.js";
import { hasChildren } from "./style.js";
import { textColumnSize } from "./text-column.js";
import { keptSize, mayKeepSize } from "./wrapped-text.js";

const NOTHING: Size = { width: 0, height: 0 };

/** The size that `node` takes of an offer. With `isFinal`, all inside it is arranged for that. */
export function solve(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const record = recordOf(node);
  if (isText(node)) {
    const size = textSize(node, across, down);
    if (isFinal) record.keep(answerOf(across, down, size), true);
    return size;
  }
  return record.find(across, down, isFinal) ?? workOut(node, across, down, isFinal);
}

function answerOf(across: Offer, down: Offer, size: Size, isTextColumn = false): Answer {
  const { width, height, baseline } = size;
  return { across, down, width, height, baseline, isTextColumn };
}

function workOut(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Size {
  const isContainer = isFlexNode(node) && hasChildren(node);
  const answer = isContainer
    ? containerAnswer(node, across, down, isFinal)
    : answerOf(across, down, leafSize(node, across, down));
  recordOf(node).keep(answer, isFinal);
  if (isContainer && isFinal && !answer.isTextColumn) placeAbsolutes(node, answer);
  return answer;
}

function containerAnswer(node: LayoutNode, across: Offer, down: Offer, isFinal: boolean): Answer {
  const settled = isFinal ? undefined : settledSize(node, across, down);
  if (settled !== undefined) return answerOf(across, down, settled);
  const column = textColumnSize(node, across, down, isFinal);
  if (column !== undefined) return answerOf(across, down, column, true);
  return answerOf(across, down, new FlexContainer(node, across, down, isFinal).solve());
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

function textSize(text: FlexText, across: Offer, down: Offer): Size {
  if (!mayKeepSize(text, across)) return freshTextSize(text, across, down);
  const { record } = text;
  record.wrappings ??= [];
  const kept = keptSize(record.wrappings, across, down);
  if (kept !== undefined) return kept;
  const answer = answerOf(across, down, freshTextSize(text, across, down));
  record.wrappings.push(answer);
  restOnOrder(text);
  return answer;
}

/** A text has no frame and no limits. */
function freshTextSize(text: FlexText, across: Offer, down: Offer): Size {
  const room = across.isLoose ? Infinity : Math.max(0, across.size);
  return {
    width: across.isExact ? room : text.wrappedSize(room).width,
    height: down.isExact ? Math.max(0, down.size) : text.measureHeight(room),
  };
}

/** An empty box, or one of our own elements. */
function leafSize(node: LayoutNode, across: Offer, down: Offer): Size {
  const { style } = node;
  if (isFlexNode(node) || (across.isExact && down.isExact)) {
    return withContent(node, across, down, NOTHING);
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

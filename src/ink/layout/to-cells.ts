import {
  type LayoutNode,
  type LayoutObserver,
  place,
  placeOutOfFlow,
  STALE,
  stackingOf,
} from "../../reconciler/extension.js";
import { type FlexRecord, isText, recordOf } from "./record.js";
import { styleOf } from "./style.js";
import { placeTextColumn } from "./text-column.js";

/** So close to a whole cell, or to a half, counts as on it. */
const NEAR = 1e-4;
const LARGEST = 2 ** 24;

const toWhole = (value: number): number => Math.max(-LARGEST, Math.min(value, LARGEST)) | 0;
const floor = (value: number): number => toWhole(Math.floor(value + NEAR));
const round = (value: number): number => floor(value + 0.5);

/** A box ends at the nearest cells. A text reaches out to the next, so that none of it is lost. */
function lengthOf(start: number, length: number, holdsText: boolean): number {
  if (!holdsText) return round(start + length) - round(start);
  const isWhole = Math.abs(length - round(length)) < NEAR;
  return (isWhole ? floor(start + length) : -floor(-start - length)) - floor(start);
}

/** Gives the children of an arranged box their whole cells. */
export function placeInCells(parent: LayoutNode, observer: LayoutObserver): void {
  const around = recordOf(parent);
  around.isUnplaced = false;
  if (around.arranged?.isTextColumn) placeTextColumn(parent, around.arranged.width, observer);
  else placeItems(parent, around, observer);
  parent.stacking = stackingOf(parent, false);
}

function placeItems(parent: LayoutNode, around: FlexRecord, observer: LayoutObserver): void {
  const { offsetX = 0, offsetY = 0 } = styleOf(parent);
  for (let node = parent.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (node.style.display === "none") {
      placeOutOfFlow(node, parent, observer);
      continue;
    }
    const record = recordOf(node);
    const { x, y, arranged } = record;
    const outerX = around.outerX + x;
    const outerY = around.outerY + y;
    const holdsText = isText(node);
    // The fractions of its place decide how all inside it is rounded.
    const hasSlid = (outerX - record.outerX) % 1 !== 0 || (outerY - record.outerY) % 1 !== 0;
    if (node.firstLayoutChild !== null && (record.isUnplaced || hasSlid)) node.layoutFlags |= STALE;
    record.outerX = outerX;
    record.outerY = outerY;
    const snap = holdsText ? floor : round;
    place(
      node,
      snap(x) - offsetX,
      snap(y) - offsetY,
      lengthOf(outerX, arranged?.width ?? 0, holdsText),
      lengthOf(outerY, arranged?.height ?? 0, holdsText),
      observer,
    );
  }
}

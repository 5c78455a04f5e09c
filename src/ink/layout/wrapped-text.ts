// In Ink, a text that has had to wrap is not wrapped again for an offer that is much like an
// earlier one. So it may keep rows that suit another width, and stick out of its place.

import { box, isRow, type LayoutNode } from "../../reconciler/extension.js";
import type { Offer } from "./offer.js";
import { type Answer, type FlexNode, isText } from "./record.js";

/** Whether the order of offers can matter to `node`. Across a column in whole cells, it is wrapped afresh. */
export function mayKeepSize(node: LayoutNode, across: Offer): boolean {
  if (!isText(node) || across.isLoose || !node.isWiderThan(across.size)) return false;
  const isInColumn = !isRow((node.layoutParent as FlexNode).style);
  return !(isInColumn && across.isExact && Number.isInteger(across.size));
}

/** Whether `size`, which a text took of the `earlier` offer, will do for `offer` too. */
function willDo(offer: Offer, earlier: Offer, size: number): boolean {
  if (offer.isLoose) return earlier.isLoose;
  const isSameKind = offer.isExact === earlier.isExact && !earlier.isLoose;
  if (isSameKind && Math.round(offer.size) === Math.round(earlier.size)) return true;
  if (offer.isExact) return Math.abs(offer.size - size) < box.EPSILON;
  const hadMoreRoom = earlier.isLoose || (!earlier.isExact && earlier.size > offer.size);
  return hadMoreRoom && size <= offer.size + box.EPSILON;
}

/** The first of the `earlier` answers that will do for this offer. */
export function keptSize(
  earlier: readonly Answer[],
  across: Offer,
  down: Offer,
): Answer | undefined {
  return earlier.find(
    (answer) =>
      willDo(across, answer.across, answer.width) && willDo(down, answer.down, answer.height),
  );
}

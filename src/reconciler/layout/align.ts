import { fixedMargin, toCell } from "./box.js";
import type { Alignment, Justification, Margin } from "./style.js";

/**
 * How much of `free` lies ahead of box `index` of `count`. Boxes that do not fit begin at the
 * start, so that it is their end that is clipped.
 */
export function spaceBefore(
  mode: Justification | Alignment,
  free: number,
  index: number,
  count: number,
): number {
  if (free <= 0) return 0;
  switch (mode) {
    case "flex-start":
    case "stretch":
      return 0;
    case "center":
      return Math.floor(free / 2);
    case "flex-end":
      return free;
    case "space-between":
      return index === 0 ? 0 : toCell((free * index) / (count - 1));
    case "space-around":
      return toCell((free * (index + 0.5)) / count);
    case "space-evenly":
      return toCell((free * (index + 1)) / (count + 1));
  }
}

/** Where a lone box starts, given the space beside it. Auto margins overrule `mode`. */
export function alignedOffset(
  mode: Justification | Alignment,
  spare: number,
  before: Margin,
  after: Margin,
): number {
  const free = spare - fixedMargin(before) - fixedMargin(after);
  if (before === "auto") return spaceBefore(after === "auto" ? "center" : "flex-end", free, 0, 1);
  return before + (after === "auto" ? 0 : spaceBefore(mode, free, 0, 1));
}

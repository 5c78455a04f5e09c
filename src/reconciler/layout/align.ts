import { fixedMargin, toCell } from "./box.js";
import type { Alignment, Justification, Margin } from "./style.js";

/**
 * How much of `free` lies ahead of box `index` of `count`, in fractions of cells. Boxes that do not
 * fit still centre, or keep to the end, and so stick out at the start.
 */
export function shareBefore(
  mode: Justification | Alignment,
  free: number,
  index = 0,
  count = 1,
): number {
  if (mode === "center") return free / 2;
  if (mode === "flex-end") return free;
  if (free <= 0) return 0;
  if (mode === "space-between") return index === 0 ? 0 : (free * index) / (count - 1);
  if (mode === "space-around") return (free * (index + 0.5)) / count;
  return mode === "space-evenly" ? (free * (index + 1)) / (count + 1) : 0;
}

/** The same in whole cells. Boxes that do not fit begin at the start, so that their end is clipped. */
export function spaceBefore(
  mode: Justification | Alignment,
  free: number,
  index = 0,
  count = 1,
): number {
  if (free <= 0 || mode === "flex-start" || mode === "stretch") return 0;
  if (mode === "flex-end") return free;
  const share = shareBefore(mode, free, index, count);
  return mode === "center" ? Math.floor(share) : toCell(share);
}

/** Where a lone box starts, given the space beside it. Auto margins overrule `mode`. */
export function alignedOffset(
  mode: Justification | Alignment,
  spare: number,
  before: Margin,
  after: Margin,
): number {
  const free = spare - fixedMargin(before) - fixedMargin(after);
  if (before === "auto") return spaceBefore(after === "auto" ? "center" : "flex-end", free);
  return before + (after === "auto" ? 0 : spaceBefore(mode, free));
}

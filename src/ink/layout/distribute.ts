import type { LayoutStyle } from "../../reconciler/extension.js";

/**
 * How much of `free` lies ahead of box `index` of `count`. Boxes that do not fit still centre, or
 * keep to the end, and so stick out at the start.
 */
export function spaceBefore(
  mode: LayoutStyle["alignContent"],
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

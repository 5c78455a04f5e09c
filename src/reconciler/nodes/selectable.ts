import type { HostNode } from "./host-node.js";

/** Whether the element itself offers its text for selection. */
export function isSelectable(node: HostNode): boolean {
  const own = node.props.selectable ?? (node.type === "Pad" && "auto");
  if (own !== "auto") return !!own;
  for (let around = node.parent; around !== null; around = around.parent) {
    const selectable = around.props.selectable ?? "auto";
    if (selectable !== "auto") return !!selectable;
  }
  return true;
}

/** Whether the element keeps its text out of a selection that passes over it. */
export const refuses = (node: HostNode): boolean => !(node.props.selectable ?? true);

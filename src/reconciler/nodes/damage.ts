import type { HostNode } from "./host-node.js";

// Damage is kept as whole rows of a window. A row is cheap to paint, and has no edge at which a
// wide character could be cut.

/** Marks rows `top` to `bottom` of `container` for painting, and `spill` more on either side. */
export function damageRows(
  container: HostNode | null,
  top: number,
  bottom: number,
  spill: number,
): void {
  let from = top;
  let to = bottom;
  for (let node = container; node !== null; node = node.layoutParent) {
    if (from < 0) from = 0;
    if (node.surface !== null) {
      if (from < to) node.surface.damage(from - spill, to + spill);
      return;
    }
    if (to > node.height) to = node.height;
    if (from >= to) return;
    from += node.y;
    to += node.y;
  }
}

/** Marks where `node` is, and the rows beside it, where a line inside may have joined another. */
export function damageNode(node: HostNode): void {
  const spill = node.type === "Text" ? 0 : 1;
  damageRows(node.layoutParent, node.y, node.y + node.height, spill);
}

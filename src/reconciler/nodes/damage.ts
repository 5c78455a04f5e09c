import type { HostNode } from "./host-node.js";

// Damage is kept as whole rows of a window. A row is cheap to paint, and has no edge at which a
// wide character could be cut.

/** Marks rows `top` to `bottom` of `container` for painting, and `margin` more on either side. */
export function damageRows(
  container: HostNode | null,
  top: number,
  bottom: number,
  margin: number,
): void {
  let from = top;
  let to = bottom;
  for (let node = container; node !== null; node = node.layoutParent) {
    const { spillsY } = node.style;
    if (from < 0 && !spillsY) from = 0;
    if (node.surface !== null) {
      if (from < to) node.surface.damage(from - margin, to + margin);
      return;
    }
    if (to > node.height && !spillsY) to = node.height;
    if (from >= to) return;
    from += node.y;
    to += node.y;
  }
}

/** Marks where `node` is, and the rows beside it, where a line inside may have joined another. */
export function damageNode(node: HostNode): void {
  const margin = node.type === "Text" ? 0 : 1;
  damageRows(
    node.layoutParent,
    node.y - node.spillUp,
    node.y + node.height + node.spillDown,
    margin,
  );
}

import { rectAt } from "../layout/rect.js";
import { isBetweenSides } from "./geometry.js";
import type { HostNode } from "./host-node.js";

// Damage is kept as whole rows of a window. A row is cheap to paint, and has no edge at which a
// wide character could be cut. Only a text that changes alone is worth narrowing it for.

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

/** Marks just the cells of `text`, if nothing can reach across its sides, and else its rows. */
export function damageText(text: HostNode): void {
  let y = 0;
  let x = 0;
  let node = text;
  while (node.surface === null && standsApart(node) && !maySpill(node)) {
    y += node.y;
    x += node.x;
    node = node.layoutParent as HostNode;
  }
  if (node.surface === null) damageNode(text);
  else node.surface.damageCells(rectAt(y, x, text.height, text.width));
}

/** Whether `node` lies within its container's border, and its box shares no cell with a sibling's. */
export function standsApart(node: HostNode): boolean {
  const { layoutParent: parent, y, height } = node;
  if (parent === null || parent.stacking === null || !isBetweenSides(node, parent)) return false;
  return y >= parent.style.borderTop && y + height <= parent.height - parent.style.borderBottom;
}

/** Whether what is in `node`, or in a sibling beside it, is free to leave its box. */
function maySpill({ layoutParent: parent, style }: HostNode): boolean {
  if (style.spillsX || style.spillsY) return true;
  if (parent?.stacking !== "right") return false;
  for (let child = parent.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
    if (child.style.spillsX) return true;
  }
  return false;
}

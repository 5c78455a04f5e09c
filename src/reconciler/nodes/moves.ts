import { intersect, isEmpty, type Rect, shift } from "../layout/rect.js";
import { damageRows, standsApart } from "./damage.js";
import { FAR } from "./geometry.js";
import type { HostNode } from "./host-node.js";

/** Neighbours in a column that have all moved up by `lines`, and are now at `top` to `bottom`. */
interface Convoy {
  readonly parent: HostNode;
  readonly lines: number;
  readonly top: number;
  bottom: number;
  last: HostNode;
  isAllText: boolean;
}

const heightOf = (convoy: Convoy | null): number => (convoy ? convoy.bottom - convoy.top : 0);

function damage({ parent, lines, top, bottom }: Convoy): void {
  damageRows(parent, top, bottom, 1);
  damageRows(parent, top + lines, bottom + lines, 1);
}

function rowsInside({ style, height }: HostNode): Rect {
  return { top: style.borderTop, left: -FAR, bottom: height - style.borderBottom, right: FAR };
}

/** Has the window move the convoy's cells, if nothing else is painted among them. */
function slide({ parent, lines, top, bottom, isAllText }: Convoy): boolean {
  if (parent.stacking !== "down" || Math.abs(lines) >= bottom - top) return false;
  const first = Math.min(top, top + lines);
  const end = Math.max(bottom, bottom + lines);
  let rows = intersect({ top: first, left: -FAR, bottom: end, right: FAR }, rowsInside(parent));
  let hasWholeRows = true;
  let isApart = true;
  let y = 0;
  let x = 0;
  let node = parent;
  for (; node.surface === null && node.layoutParent !== null; node = node.layoutParent) {
    hasWholeRows &&= node.layoutParent.stacking === "down";
    isApart &&= standsApart(node);
    y += node.y;
    x += node.x;
    rows = intersect(shift(rows, node.y, 0), rowsInside(node.layoutParent));
  }
  if (node.surface === null || isEmpty(rows)) return false;
  if (!hasWholeRows && (!isApart || node.surface.hasSpilled)) return false;
  damageRows(parent, first, rows.top - y, 1);
  damageRows(parent, rows.bottom - y, end, 1);
  const left = hasWholeRows ? -FAR : x + parent.style.borderLeft;
  const right = hasWholeRows ? FAR : x + parent.width - parent.style.borderRight;
  node.surface.slide({ top: rows.top, left, bottom: rows.bottom, right }, lines, isAllText);
  return true;
}

/** The nodes that a layout has only moved up or down. The tallest convoy keeps its cells. */
export class Moves {
  private latest: Convoy | null = null;
  private tallest: Convoy | null = null;

  /** Call as `node` moves up by `lines`. Tells whether its damage is now taken care of. */
  add(node: HostNode, lines: number): boolean {
    const { layoutParent: parent, y, height } = node;
    // The parent's stacking is still that of the last layout.
    if (lines === 0 || parent?.stacking !== "down" || node.spillUp + node.spillDown > 0)
      return false;
    const { latest } = this;
    const isText = node.type === "Text";
    if (
      latest?.last === node.previousLayoutSibling &&
      latest.lines === lines &&
      y >= latest.bottom
    ) {
      latest.last = node;
      latest.bottom = y + height;
      latest.isAllText &&= isText;
    } else {
      this.keepTaller();
      this.latest = { parent, lines, top: y, bottom: y + height, last: node, isAllText: isText };
    }
    return true;
  }

  /** Call before painting, once the windows have their sizes and places. */
  settle(): void {
    this.keepTaller();
    const { tallest } = this;
    this.tallest = null;
    if (tallest !== null && !slide(tallest)) damage(tallest);
  }

  private keepTaller(): void {
    const { latest, tallest } = this;
    const isTaller = heightOf(latest) > heightOf(tallest);
    const other = isTaller ? tallest : latest;
    if (other !== null) damage(other);
    if (isTaller) this.tallest = latest;
    this.latest = null;
  }
}

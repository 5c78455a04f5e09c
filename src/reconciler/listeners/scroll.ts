import { locate } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { WindowNode } from "../nodes/window-node.js";
import type { Key } from "../props/key.js";

/** The rows or columns that one notch of the wheel scrolls. */
export const WHEEL_STEP = 3;

/** Scrolls `pad` by so many rows and columns, along the axes that are its to scroll. */
export function scrollBy(pad: PadNode, rows: number, columns: number): boolean {
  const { scrollY, scrollX } = pad.position;
  return pad.scrollTo(
    scrollY + (pad.scrollsVertically ? rows : 0),
    scrollX + (pad.scrollsSideways ? columns : 0),
  );
}

/** Scrolls `pad` for an arrow, a page key, Home or End. Returns whether it moved. */
export function scrollByKey(pad: PadNode, key: Key): boolean {
  if (key.ctrl || key.meta) return false;
  const page = Math.max(1, pad.height);
  const rows = { up: -1, down: 1, pageup: -page, pagedown: page, home: -Infinity, end: Infinity }[
    key.name
  ];
  const columns = { left: -1, right: 1 }[key.name];
  return scrollBy(pad, rows ?? 0, columns ?? 0);
}

/** How far to scroll for a stretch at `start` to lie in a view; its start wins if it is too long. */
function distanceToShow(start: number, size: number, room: number): number {
  const coversView = start <= 0 && start + size >= room;
  return coversView ? 0 : Math.min(start, Math.max(0, start + size - room));
}

/** Scrolls the pads around `node`, from the inside out, until it shows, or else its cursor. */
export function scrollIntoView(node: HostNode): void {
  for (let inner = node; inner.parent !== null; inner = inner.parent) {
    if (inner instanceof WindowNode && inner.floatsOverStage) return;
    const pad = inner.parent;
    if (!(pad instanceof PadNode)) continue;
    const target = locate(node);
    const viewport = locate(pad);
    const { cursor } = node.props;
    const rows =
      cursor && target.height > pad.height
        ? distanceToShow(target.y + cursor.y - viewport.y, 1, pad.height)
        : distanceToShow(target.y - viewport.y, target.height, pad.height);
    const columns = distanceToShow(target.x - viewport.x, target.width, pad.viewportWidth);
    if (scrollBy(pad, rows, columns)) node.scene.commit();
  }
}

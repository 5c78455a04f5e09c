import { type HostNode, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { isSelectable, refuses } from "../nodes/selectable.js";
import { WindowNode } from "../nodes/window-node.js";

/** What one drag can select. */
export interface Pane {
  readonly node: HostNode;
  /** The `selectionGroup` where the drag began. */
  readonly group: string | undefined;
}

export function isLeftOut(node: HostNode, { group }: Pane): boolean {
  if (node.isHidden || refuses(node)) return true;
  return group !== undefined && (node.props.selectionGroup ?? group) !== group;
}

/** The nearest selectable pad round `target`, or else the outermost selectable element. */
export function paneAround(target: HostNode): Pane | null {
  let found: HostNode | null = null;
  let group: string | undefined;
  for (const node of pathFrom(target)) {
    // A drag may begin on an unselectable gutter, so such an element only stops a pane from growing.
    if (refuses(node) && found !== null) break;
    group ??= node.props.selectionGroup ?? undefined;
    if (isSelectable(node) && node.parent?.type !== "Text") found = node;
    // A float is no part of what lies under it.
    const isFloat = node instanceof WindowNode && node.isFloating;
    if (isFloat || node instanceof PadNode) break;
  }
  return found && { node: found, group };
}

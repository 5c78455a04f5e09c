import { naturalHeight } from "../layout/layout.js";
import { type ContainerNode, windowsOnStage } from "../nodes/container-node.js";
import type { HostNode } from "../nodes/host-node.js";
import { WindowNode } from "../nodes/window-node.js";
import type { Display } from "./display.js";

/** The rows that the floats inside `body` need to show whole. */
function floatRows(body: HostNode, display: Display): number {
  let rows = 0;
  for (let node = body.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (windowsOnStage(node) === 0 || node.isHidden || node.props.coversScreen) continue;
    if (node instanceof WindowNode && node.floatsOverStage) {
      const { y, height } = node.float(display.rows, display.columns);
      rows = Math.max(rows, node.props.y === "center" ? height : y + height);
    }
    rows = Math.max(rows, floatRows((node as ContainerNode).body, display));
  }
  return rows;
}

/** How tall a root is when it is as tall as its content. */
export function contentRows({ body, windowCount }: ContainerNode, display: Display): number {
  const floats = windowCount === 0 ? 0 : floatRows(body, display);
  return Math.max(naturalHeight(body, display.columns), floats);
}

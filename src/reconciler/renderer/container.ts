import type { HostNode } from "../nodes/host-node.js";

/** What a React root or a portal renders into. */
export interface Container {
  readonly node: HostNode;
  readonly isPortal: boolean;
}

import type { ElementType, HostNode } from "../nodes/host-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";

/** An element that another entry point adds, as a variant of one of ours. */
export interface CustomElement {
  readonly like: ElementType;
  create(scene: NodeOwner): HostNode;
}

/** By their names in React. */
export const customElements = new Map<string, CustomElement>();

/** The element of ours that `type` is, or is a variant of. */
export function baseType(type: ElementType): ElementType {
  return customElements.size === 0 ? type : (customElements.get(type)?.like ?? type);
}

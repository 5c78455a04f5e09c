import { type HostNode, isInside, isShown } from "../nodes/host-node.js";

/** Whether the focus, keys and the mouse can get to `node`. With no trap, they can get anywhere. */
export function trapAllows(trap: HostNode | null, node: HostNode | null): boolean {
  return trap === null || isInside(node, trap);
}

/** The mounted elements that have `trapFocus`, in the order that they got it. */
export class Traps {
  private readonly nodes = new Set<HostNode>();

  /** The element that the focus and the mouse are confined to, if any. */
  get top(): HostNode | null {
    return this.nodes.size === 0 ? null : ([...this.nodes].findLast(isShown) ?? null);
  }

  /** Those that are not hidden, the top one last. */
  get shown(): HostNode[] {
    return [...this.nodes].filter(isShown);
  }

  /** The last modal trap and those above it, which alone hear keys. None if no trap is modal. */
  get modal(): HostNode[] {
    const { shown } = this;
    const last = shown.findLastIndex(({ props }) => props.trapFocus === "modal");
    return last < 0 ? [] : shown.slice(last);
  }

  /** Whether `node` traps the focus, or would if another did not. */
  isOpen(node: HostNode): boolean {
    return this.nodes.has(node) && isShown(node);
  }

  review(node: HostNode): void {
    if (node.isMounted && node.props.trapFocus) this.nodes.add(node);
    else this.nodes.delete(node);
  }
}

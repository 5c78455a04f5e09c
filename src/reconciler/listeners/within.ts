import { type HostNode, pathFrom } from "../nodes/host-node.js";

/** Tells elements when the focus, or an end of the selection, comes into them and leaves them. */
export class Within {
  private nodes: readonly (HostNode | null)[] = [];
  private around: readonly HostNode[] = [];

  constructor(private readonly handler: "onFocusWithin" | "onSelectionWithin") {}

  moveTo(...nodes: (HostNode | null)[]): void {
    const { handler, around: before } = this;
    if (nodes.length === this.nodes.length && nodes.every((node, at) => node === this.nodes[at]))
      return;
    const around = [...new Set(nodes.flatMap(pathFrom))];
    this.nodes = nodes;
    this.around = around;
    for (const left of before) {
      if (left.isMounted && !around.includes(left)) left.props[handler]?.(false);
    }
    for (const entered of around.toReversed()) {
      if (!before.includes(entered)) entered.props[handler]?.(true);
    }
  }
}

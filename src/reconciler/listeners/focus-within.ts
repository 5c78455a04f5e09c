import { type HostNode, pathFrom } from "../nodes/host-node.js";

/** Calls `onFocusWithin` of the elements that the focus leaves and enters. */
export class FocusWithin {
  private path: readonly HostNode[] = [];

  moveTo(node: HostNode | null): void {
    const before = this.path;
    if (node === (before[0] ?? null)) return;
    const path = pathFrom(node);
    this.path = path;
    for (const left of before) {
      if (left.isMounted && !path.includes(left)) left.props.onFocusWithin?.(false);
    }
    for (const entered of path.toReversed()) {
      if (!before.includes(entered)) entered.props.onFocusWithin?.(true);
    }
  }
}

import type { HostNode } from "../nodes/host-node.js";

/** Something that can have the focus: a focusable element, or a component that calls `useFocus`. */
export class FocusTarget {
  id: string | undefined;
  /** A pad that scrolls itself is focusable unasked, but only while nothing inside it is. */
  isImplicit = false;
  /** False for a component that is disabled. */
  isActive = true;
  /** False for a component that React hides. It may have no element to tell that by. */
  isConnected: boolean;
  /** Whether a Suspense fallback stood in for it when `listTargets` last looked. */
  isSuspended = false;

  /** A component's `node` is its outermost element, which `listTargets` finds. */
  constructor(
    public node: HostNode | null,
    readonly onChange: (isFocused: boolean) => void,
  ) {
    this.isConnected = node !== null;
  }
}

import type { Fiber } from "react-reconciler";
import { HostNode } from "../nodes/host-node.js";

/** Something that can have the focus: a focusable element, or a component that calls `useFocus`. */
export class FocusTarget {
  id: string | undefined;
  /** A pad that scrolls itself is focusable unasked, but only while nothing inside it is. */
  isImplicit = false;
  /** What had the focus when this took it on mounting. */
  tookFrom: FocusTarget | null = null;

  /** A component's `node` is its outermost element, which `listTargets` finds. */
  constructor(
    public node: HostNode | null,
    readonly onChange: (isFocused: boolean) => void,
  ) {}
}

/** React's tags for function components: plain, `forwardRef` and `memo`. */
const HOOK_FIBER_TAGS = new Set([0, 11, 15]);

interface Hook {
  readonly memoizedState: unknown;
  readonly next: Hook | null;
}

/** The fiber after `fiber` in tree order. `parents` holds the way back up to where the walk began. */
function nextFiber(fiber: Fiber, parents: Fiber[]): Fiber | null {
  if (fiber.child !== null) {
    parents.push(fiber);
    return fiber.child;
  }
  let last: Fiber | undefined = fiber;
  while (last !== undefined && parents.length > 0 && last.sibling === null) last = parents.pop();
  return last !== undefined && parents.length > 0 ? last.sibling : null;
}

function outermostNode(component: Fiber): HostNode | null {
  const parents: Fiber[] = [];
  for (let fiber: Fiber | null = component; fiber !== null; fiber = nextFiber(fiber, parents)) {
    if (fiber.stateNode instanceof HostNode) return fiber.stateNode;
  }
  return null;
}

/**
 * Every focus target in tree order. A hook cannot learn which component it is in, so this is the
 * one place that reads React's fibers: it looks for the target among each component's states.
 */
export function listTargets(
  root: Fiber,
  byNode: ReadonlyMap<HostNode, FocusTarget>,
): FocusTarget[] {
  const targets: FocusTarget[] = [];
  const parents: Fiber[] = [];
  for (let fiber: Fiber | null = root; fiber !== null; fiber = nextFiber(fiber, parents)) {
    const own = byNode.get(fiber.stateNode);
    if (own !== undefined) targets.push(own);
    if (!HOOK_FIBER_TAGS.has(fiber.tag)) continue;
    for (let hook: Hook | null = fiber.memoizedState; hook !== null; hook = hook.next) {
      if (!(hook.memoizedState instanceof FocusTarget)) continue;
      hook.memoizedState.node = outermostNode(fiber);
      targets.push(hook.memoizedState);
    }
  }
  return targets;
}

// A hook cannot learn which component it is in. So this is the one place that reads React's
// fibers: it looks among each component's states for what the hook has put there.
import type { Fiber } from "react-reconciler";
import { HostNode } from "../nodes/host-node.js";
import { FocusTarget } from "./focus-target.js";

/** React's tags for function components: plain, `forwardRef` and `memo`. */
const HOOK_FIBER_TAGS = new Set([0, 11, 15]);
const SUSPENSE_TAG = 13;

interface Hook {
  readonly memoizedState: unknown;
  readonly next: Hook | null;
}

/** The place of a component in the tree. The component keeps it as a state. */
export class Site {
  /** The elements around the component, through portals too. Null until `findSites` has run. */
  around: readonly HostNode[] | null = null;
}

/** The fiber after `fiber` in tree order. `parents` holds the way back up to where the walk began. */
function nextFiber(fiber: Fiber, parents: Fiber[]): Fiber | null {
  if (fiber.child !== null) {
    parents.push(fiber);
    return fiber.child;
  }
  let last = fiber;
  while (parents.length > 0 && last.sibling === null) last = parents.pop() as Fiber;
  return parents.length > 0 ? last.sibling : null;
}

/** Whether one of `parents` is a Suspense boundary that shows its fallback in their place. */
function isSuspended(parents: readonly Fiber[]): boolean {
  return parents.some(
    ({ tag, memoizedState, child }, at) =>
      tag === SUSPENSE_TAG && memoizedState !== null && child === parents[at + 1],
  );
}

function outermostNode(component: Fiber): HostNode | null {
  const parents: Fiber[] = [];
  for (let fiber: Fiber | null = component; fiber !== null; fiber = nextFiber(fiber, parents)) {
    if (fiber.stateNode instanceof HostNode && !isSuspended(parents)) return fiber.stateNode;
  }
  return null;
}

/** Calls `visit` with each element's node and each hook's state, in tree order. */
function walk(
  root: Fiber,
  visit: (held: unknown, fiber: Fiber, parents: readonly Fiber[]) => void,
): void {
  const parents: Fiber[] = [];
  for (let fiber: Fiber | null = root; fiber !== null; fiber = nextFiber(fiber, parents)) {
    if (fiber.stateNode instanceof HostNode) visit(fiber.stateNode, fiber, parents);
    if (!HOOK_FIBER_TAGS.has(fiber.tag)) continue;
    for (let hook: Hook | null = fiber.memoizedState; hook !== null; hook = hook.next) {
      visit(hook.memoizedState, fiber, parents);
    }
  }
}

/** Every focus target in tree order, with its `node` and `isSuspended` brought up to date. */
export function listTargets(
  root: Fiber,
  byNode: ReadonlyMap<HostNode, FocusTarget>,
): FocusTarget[] {
  const targets: FocusTarget[] = [];
  walk(root, (held, fiber, parents) => {
    const target = held === fiber.stateNode ? byNode.get(fiber.stateNode) : held;
    if (!(target instanceof FocusTarget)) return;
    if (target === held) target.node = outermostNode(fiber);
    target.isSuspended = isSuspended(parents);
    targets.push(target);
  });
  return targets;
}

/** Fills in every new site. The elements around a component never change while it is mounted. */
export function findSites(root: Fiber): void {
  walk(root, (held, _fiber, parents) => {
    if (!(held instanceof Site)) return;
    held.around ??= parents
      .map(({ stateNode }) => stateNode)
      .filter((node) => node instanceof HostNode);
  });
}

/** The fibers from the root down to a component or an element. Compare only those of one walk. */
export type Path = readonly Fiber[];

/** The path of each thing that `pick` finds in an element's node or a hook's state. */
export function findPaths(
  root: Fiber | null,
  pick: (held: unknown) => object | undefined,
): Map<object, Path> {
  const paths = new Map<object, Path>();
  if (root === null) return paths;
  walk(root, (held, fiber, parents) => {
    const thing = pick(held);
    if (thing !== undefined) paths.set(thing, [...parents, fiber]);
  });
  return paths;
}

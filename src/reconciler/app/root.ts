import type { ReactNode } from "react";
import type { Fiber } from "react-reconciler";
import type { HostNode } from "../nodes/host-node.js";
import { reconciler } from "../renderer/reconciler.js";
import { explainSecondReact } from "../renderer/second-react.js";
import type { Backlog } from "./input-hold.js";

const CONCURRENT_ROOT = 1;
/** React's lanes for updates that are neither transitions nor retries. They render as one. */
const URGENT_LANES = 0b101010;
/** The urgent lanes and those of transitions. Above them are retries and hidden trees. */
const UPDATE_LANES = 0x3fffff;
/** An effect that keeps setting state is an animation, and has no end to wait for. */
const MAX_FLUSHES = 50;

/** Hears of an error that a boundary has caught. */
export type CaughtErrorHandler = typeof reconciler.defaultOnCaughtError;

/** What is read here of React's own record of a root. */
interface FiberRoot {
  readonly current: Fiber;
  readonly pendingLanes: number;
  readonly suspendedLanes: number;
  readonly callbackNode: unknown;
}

/** Adds where in the tree `error` was thrown to its stack, which is what Node prints. */
function withComponentStack(error: unknown, stack: string | null | undefined): unknown {
  if (error instanceof Error && stack) {
    Reflect.set(error, "stack", `${error.stack ?? error}\nIn the components:${stack}`);
  }
  return error;
}

/** A concurrent React root over a host node. */
export class Root {
  private readonly container: FiberRoot;
  private element: ReactNode = null;

  constructor(
    host: HostNode,
    onError: (error: unknown) => void,
    onCaughtError?: CaughtErrorHandler,
  ) {
    this.container = reconciler.createContainer(
      { node: host, isPortal: false },
      CONCURRENT_ROOT,
      null,
      false,
      null,
      "",
      (error, { componentStack }) =>
        onError(withComponentStack(explainSecondReact(error), componentStack)),
      onCaughtError ?? reconciler.defaultOnCaughtError,
      // React has rendered again and succeeded, so there is nothing to end the app for.
      (error) => console.error(error),
      () => {},
      null,
    );
  }

  get fiber(): Fiber {
    return this.container.current;
  }

  /** Whether React has a render of this root scheduled. */
  get hasWork(): boolean {
    return this.container.callbackNode !== null || this.hasUrgentWork;
  }

  get backlog(): Backlog {
    const lanes = this.container.pendingLanes & UPDATE_LANES;
    if (lanes === 0) return "none";
    return (lanes & ~this.container.suspendedLanes) === 0 ? "suspended" : "rendering";
  }

  /** Commits `element` now or, from inside React's own work, as soon as that is over. */
  render(element: ReactNode): void {
    this.element = element;
    reconciler.updateContainerSync(element, this.container, null, null);
    reconciler.flushSyncWork();
  }

  /** Runs the effects and updates that are waiting, but no transition. Tells if there were any. */
  flush(): boolean {
    const hadWork = reconciler.flushPassiveEffects() || this.hasUrgentWork;
    for (let count = 0; count < MAX_FLUSHES && this.hasUrgentWork; count++) {
      this.render(this.element);
    }
    return hadWork;
  }

  private get hasUrgentWork(): boolean {
    const { pendingLanes, suspendedLanes } = this.container;
    return (pendingLanes & ~suspendedLanes & URGENT_LANES) !== 0;
  }
}

import { useApplication } from "./context.js";

/**
 * Gives a function that keeps further keys, pastes and clicks waiting until React has committed
 * what is pending, microtasks and transitions included. It gives up on a transition that is slow or
 * suspended. `onEnd` is told which it was, before the input goes on.
 */
export function useHoldInput(): (onEnd?: (isCaughtUp: boolean) => unknown) => void {
  return useApplication().inputHold.hold;
}

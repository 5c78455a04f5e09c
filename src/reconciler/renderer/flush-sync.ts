import { reconciler } from "./reconciler.js";

/** Commits the updates made in `action` before it returns. Their frame follows in a microtask. */
export function flushSync<Result>(action: () => Result): Result {
  return reconciler.flushSyncFromReconciler(action);
}

import { useEffectEvent, useLayoutEffect, useState } from "react";
import { isSameBounds } from "../listeners/listeners.js";
import type { Bounds } from "../props/event-types.js";
import { useApplication } from "./context.js";

/** What `read` gives once the layout and the focus have settled. A change is part of the same frame. */
export function useWatched<Value>(
  read: () => Value,
  isSame: (a: Value, b: Value) => boolean,
  initial: Value,
): Value {
  const { scene } = useApplication();
  const [value, setValue] = useState(initial);
  const check = useEffectEvent(() => {
    const next = read();
    if (!isSame(value, next)) setValue(next);
  });
  useLayoutEffect(() => {
    const watcher = (): void => check();
    scene.listeners.watchers.add(watcher);
    return () => void scene.listeners.watchers.delete(watcher);
  }, [scene]);
  // A new `read` may give another answer, though no element has changed.
  useLayoutEffect(() => scene.requestFrame());
  return value;
}

/**
 * Follows a place on the screen, such as `ref.current?.bounds()`, through whatever moves it. It is
 * null in the first render, and known before the first frame.
 */
export function useBounds(read: () => Bounds | null | undefined): Bounds | null {
  return useWatched(
    () => read() ?? null,
    (a, b) => a === b || (!!a && !!b && isSameBounds(a, b)),
    null,
  );
}

import { useLayoutEffect, useRef, useState } from "react";
import { useHoldInput } from "../../reconciler/index.js";
import { isRecord } from "./check.js";
import { useRedraw } from "./redraw.js";

/** A parent may make an array of marks, or a sort, anew in each render. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isRecord(a) || !isRecord(b)) return false;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => a[name] === b[name]);
}

/**
 * The parent's `value` if it gives one, else a state that starts at `initial`. A change that the
 * parent does not make at once may come in a microtask or a transition, so the next key waits for it.
 */
export function useControlled<Value>(
  value: Value | undefined,
  initial: Value,
): [value: Value, keep: (next: Value) => void] {
  const [own, setOwn] = useState(() => initial);
  const [redraw] = useRedraw();
  const holdInput = useHoldInput();
  const replaced = useRef<Value>(undefined);
  useLayoutEffect(() => {
    if (replaced.current !== undefined && isAlike(replaced.current, value)) holdInput();
    replaced.current = undefined;
  });
  if (value === undefined) return [own, (next) => setOwn(() => next)];
  const propose = (next: Value): void => {
    if (!isAlike(next, value)) replaced.current = value;
    redraw();
  };
  return [value, propose];
}

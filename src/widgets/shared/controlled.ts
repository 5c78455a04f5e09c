import { useState } from "react";

/** The parent's `value` if it gives one, else a state that starts at `initial`. */
export function useControlled<Value>(
  value: Value | undefined,
  initial: Value,
): [value: Value, keep: (next: Value) => void] {
  const [own, setOwn] = useState(() => initial);
  return value === undefined ? [own, (next) => setOwn(() => next)] : [value, () => {}];
}

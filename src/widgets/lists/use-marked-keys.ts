import { useMemo } from "react";
import { useControlled } from "../shared/controlled.js";

export interface MarkedKeysProps<Name> {
  /** In place of `marked`: the keys of the marked items. These stay while their items are filtered out. */
  markedKeys?: readonly Name[];
  /** The user toggled a mark. The keys are in the order that they were marked in. */
  onMarkedKeysChange?: (keys: Name[]) => unknown;
}

/** Marks that are held by key, and so need no following. Null unless one of the props asks for them. */
export function useMarkedKeys<Name>(
  keyAt: (index: number) => unknown,
  { markedKeys, onMarkedKeysChange }: MarkedKeysProps<Name>,
): [marks: { has(index: number): boolean }, toggle: (index: number) => void] | null {
  const [keys, keep] = useControlled<readonly Name[]>(markedKeys ?? undefined, []);
  const keySet = useMemo(() => new Set(keys), [keys]);
  if (!markedKeys && !onMarkedKeysChange) return null;
  const toggle = (index: number): void => {
    const key = keyAt(index) as Name;
    const next = new Set(keySet);
    if (!next.delete(key)) next.add(key);
    keep([...next]);
    onMarkedKeysChange?.([...next]);
  };
  return [{ has: (index) => keySet.has(keyAt(index) as Name) }, toggle];
}

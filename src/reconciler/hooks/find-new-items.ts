import { isValidElement } from "react";

/** How deep two items are compared. Below that they are taken to agree. */
const DEPTH = 6;
/** How many of the last old items are looked for, when the old ones no longer lead the array. */
const REACH = 64;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Whether `a` and `b` could be one item, made anew for each render. */
function isSame(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (Object.is(a, b) || (typeof a === "function" && typeof b === "function")) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  if (depth === 0) return true;
  if (isValidElement(a) && isValidElement(b)) {
    return a.key === b.key && isSame(a.props, b.props, depth - 1);
  }
  if (a instanceof Date) return Number(a) === Number(b);
  if (a instanceof Error && a.message !== b.message) return false;
  const names = Object.keys(a);
  // Such an instance keeps all that it has private.
  if (names.length === 0 && !Array.isArray(a) && a.constructor !== Object) return false;
  const agrees = (name: string): boolean => isSame(a[name], b[name], depth - 1);
  return names.length === Object.keys(b).length && names.every(agrees);
}

/**
 * Where the items that were added begin, given the keys of the old array and the new. Unless they
 * `areNames`, the keys are the items themselves, and one that differs in its place was edited.
 */
export function findNewItems(
  old: readonly unknown[],
  keys: readonly unknown[],
  areNames: boolean,
): number {
  // Items that look alike are told apart by identity, if the app keeps its objects.
  for (const same of [Object.is, isSame]) {
    const leads = (start: number, count: number): boolean =>
      keys.every((key, at) => at >= count || same(old[start + at], key));
    for (let kept = Math.min(old.length, keys.length); kept > 0; kept--) {
      if (leads(old.length - kept, kept)) return kept;
    }
    if (keys.length < old.length && leads(0, keys.length)) return keys.length;
  }
  for (let was = old.length - 1; was >= Math.max(0, old.length - REACH); was--) {
    const now = keys.findLastIndex((key, at) => (areNames || at <= was) && isSame(old[was], key));
    if (now < 0) continue;
    return !areNames && now === was && keys.length >= old.length ? old.length : now + 1;
  }
  return 0;
}

import { findPaths, type Path } from "../listeners/fibers.js";
import type { FocusManager } from "../listeners/focus.js";
import type { KeyMap } from "./key-map.js";

const holds = (outer: Path, inner: Path): boolean => inner[outer.length - 1] === outer.at(-1);

function sharedLength(a: Path, b: Path): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * Those of `maps` that hear keys, the nearest to the focus first. With a `depth` of 1, those that
 * would if the top trap closed.
 */
export function activeMaps(
  maps: ReadonlySet<KeyMap>,
  focus: FocusManager,
  depth: number,
): KeyMap[] {
  const traps = focus.traps.shown;
  const trap = traps.at(-1 - depth) ?? null;
  const paths = findPaths(focus.rootFiber(), (held) =>
    maps.has(held as KeyMap) ? (held as KeyMap) : focus.targetOf(held),
  );
  const pathOf = (thing: object | undefined): Path => (thing && paths.get(thing)) ?? [];
  const isHere = (path: Path): boolean =>
    (path.findLast(({ stateNode }) => traps.includes(stateNode))?.stateNode ?? null) === trap;
  const targets = [...paths].flatMap(([thing, path]) =>
    !maps.has(thing as KeyMap) && isHere(path) ? [path] : [],
  );
  const focused = pathOf(
    depth === 0 ? (focus.current ?? undefined) : focus.lastHolder((each) => isHere(pathOf(each))),
  );
  const isActive = (path: Path): boolean => {
    const held = targets.filter((target) => holds(path, target));
    // A component that holds nothing focusable has keys for the whole app, or the whole dialog.
    if (held.length === 0) return true;
    if (focused.length > 0) return holds(path, focused);
    // While nothing is focused, a component around every focus target is active too.
    return held.length === targets.length && held.every((target) => target.length > path.length);
  };
  const nearness = (map: KeyMap): number => sharedLength(pathOf(map), focused);
  return [...maps]
    .filter((map) => isHere(pathOf(map)) && isActive(pathOf(map)))
    .sort((a, b) => nearness(b) - nearness(a) || pathOf(b).length - pathOf(a).length);
}

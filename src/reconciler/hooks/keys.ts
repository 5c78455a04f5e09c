import { useInsertionEffect, useLayoutEffect, useState } from "react";
import { type Command, type KeyBinding, KeyMap, readBindings } from "../events/key-map.js";
import { useApplication } from "./context.js";
import type { InputOptions } from "./input.js";
import { useWatched } from "./watched.js";

/**
 * Binds keys while the focus is within the component or, if it holds nothing focusable, anywhere.
 * They get what the focused element leaves, and are silent behind a dialog.
 */
export function useKeys(
  bindings: readonly KeyBinding[],
  { isActive = true }: InputOptions = {},
): void {
  const { keys, scene } = useApplication();
  const [map] = useState(() => new KeyMap());
  const read = readBindings(bindings);
  useInsertionEffect(() => {
    map.bindings = read;
  });
  useLayoutEffect(() => (isActive ? keys.maps.add(map) : undefined), [keys, map, isActive]);
  // Whatever shows the bindings looks at them again before each frame.
  useLayoutEffect(() => scene.requestFrame());
}

export interface KeyMapOptions {
  /** Gives the bindings that the top dialog has silenced, as a command palette needs. Default: false. */
  isBehindDialog?: boolean;
}

const isSameList = (a: readonly Command[], b: readonly Command[]): boolean =>
  a.length === b.length && a.every((command, index) => command === b[index]);

/** The active bindings of `useKeys` that have titles, those nearest to the focus first. */
export function useKeyMap({ isBehindDialog = false }: KeyMapOptions = {}): readonly Command[] {
  const { maps } = useApplication().keys;
  return useWatched<readonly Command[]>(() => maps.commands(isBehindDialog), isSameList, []);
}

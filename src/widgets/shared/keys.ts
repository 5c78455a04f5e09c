import { type Key, matchKey, normalizeKeyName, type PropRule } from "../../reconciler/index.js";
import { anArrayOf } from "./check.js";

export const someKeyNames: PropRule = anArrayOf(
  'names of keys, such as "shift+enter"',
  (name) => typeof name === "string" && normalizeKeyName(name) !== undefined,
);

/** The text that a key types, or "" for a shortcut. */
export function typedBy(input: string, key: Key): string {
  return key.ctrl || key.meta || key.super || /^[\0-\x1f\x7f]/.test(input) ? "" : input;
}

/** Runs the action bound to `key`. The key is used unless there is none, or it returns `false`. */
export function runBinding(
  key: Key,
  bindings: Record<string, (() => unknown) | undefined>,
): boolean {
  const action = bindings[matchKey(key, Object.keys(bindings)) ?? ""];
  return action !== undefined && action() !== false;
}

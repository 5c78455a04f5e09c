import type { Key } from "../../reconciler/index.js";

/** A key as in `"ctrl+alt+shift+a"`, so that a binding matches no other combination. */
export function chordOf({ name, ctrl, meta, shift, super: command }: Key): string {
  const held = [command && "super", ctrl && "ctrl", meta && "alt", shift && "shift"];
  return [...held.filter(Boolean), name].join("+");
}

/** The text that a key types, or "" for a shortcut. */
export function typedBy(input: string, key: Key): string {
  return key.ctrl || key.meta || key.super || /^[\0-\x1f\x7f]/.test(input) ? "" : input;
}

/** Runs the action bound to `key`. The key is used unless there is none, or it returns `false`. */
export function runBinding(
  key: Key,
  bindings: Record<string, (() => unknown) | undefined>,
): boolean {
  const action = bindings[chordOf(key)];
  return action !== undefined && action() !== false;
}

import type { Key } from "react-curses";

/** What each key does, under the name that `keyName` gives it. */
export type Bindings = Partial<Record<string, () => unknown>>;

/** One name for a key press: "G", "?", "space", "pagedown", "ctrl+f" or "alt+v". */
export function keyName(input: string, key: Key): string {
  if (key.ctrl || key.meta) return `${key.ctrl ? "ctrl" : "alt"}+${key.name}`;
  return /^[!-~]$/.test(input) ? input : key.name;
}

/** Binds each of the space-separated `names` to one action. */
export function bind(names: string, action: () => unknown): Bindings {
  return Object.fromEntries(names.split(" ").map((name) => [name, action]));
}

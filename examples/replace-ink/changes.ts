import { readValue, removeValue, writeValue } from "./json-text.js";

/** One edit to package.json. Values are JSON texts; with no `before`, the entry is new. */
export interface Change {
  readonly path: readonly string[];
  readonly before?: string;
  readonly after: string;
}

/** The entry at a path of package.json, and the string that it should hold. */
export type Wish = readonly [path: readonly string[], value: string];

/** Grants `wishes`, and returns the new text with the changes that it took. */
export function apply(original: string, wishes: readonly Wish[]): [string, Change[]] {
  const changes: Change[] = [];
  let text = original;
  const set = (path: readonly string[], after: string): void => {
    const parent = path.slice(0, -1);
    if (parent.length > 0 && !readValue(text, parent)?.startsWith("{")) set(parent, "{}");
    const before = readValue(text, path);
    if (before === after) return;
    changes.push({ path, before, after });
    text = writeValue(text, path, after);
  };
  for (const [path, value] of wishes) set(path, JSON.stringify(value));
  return [text, changes];
}

/** Takes `changes` back, except where the user has since made an entry their own. */
export function revert(changed: string, changes: readonly Change[]): [string, Change[]] {
  const reverted: Change[] = [];
  let text = changed;
  for (const change of changes.toReversed()) {
    const { path, before, after } = change;
    if (readValue(text, path) !== after) continue;
    text = before === undefined ? removeValue(text, path) : writeValue(text, path, before);
    reverted.unshift(change);
  }
  return [text, reverted];
}

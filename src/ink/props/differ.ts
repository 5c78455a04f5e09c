/** Whether two sets of props differ in anything but their children. */
export function differ(before: object, after: object): boolean {
  const old = before as Record<string, unknown>;
  const next = after as Record<string, unknown>;
  for (const name in next) if (next[name] !== old[name] && name !== "children") return true;
  for (const name in old) if (!(name in next) && name !== "children") return true;
  return false;
}

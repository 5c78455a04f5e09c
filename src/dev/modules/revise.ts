import { type Import, isMadeAgain, type Outline, type Statement } from "./outline.js";

/** How a running module becomes its next version. */
export interface Revision {
  /** The statements that do not run again. */
  readonly kept: readonly Statement[];
  /** The exports that importers have to take anew. React sees to components by itself. */
  readonly changedExports: ReadonlySet<string>;
}

/** Gives the changed exports of the module that a specifier names. */
export type Changes = (specifier: string) => ReadonlySet<string>;

const actionsOf = ({ statements }: Outline): string =>
  statements.flatMap(({ kind, text }) => (kind === "action" ? [text] : [])).join("\n");

/** Modules that are imported only for what they do. */
const bareImportsOf = ({ specifiers, imports, passedOn }: Outline): string => {
  const named = [...passedOn, ...[...imports.values()].map(({ specifier }) => specifier)];
  return [...specifiers].filter((specifier) => !named.includes(specifier)).join("\n");
};

export const componentsOf = ({ statements }: Outline): string[] =>
  statements.flatMap(({ kind, names }) => (kind === "component" ? names : []));

const definitionOf = ({ statements }: Outline, name: string): string =>
  statements.flatMap(({ names, text }) => (names.includes(name) ? [text] : [])).join("\n");

export function isChanged({ specifier, name }: Import, changes: Changes): boolean {
  return name === "*" ? changes(specifier).size > 0 : changes(specifier).has(name);
}

/** The names that have new values, apart from those of components that stay components. */
function findStale(
  before: Outline,
  after: Outline,
  changes: Changes,
  seeds: string[],
): Set<string> {
  const stale = new Set(seeds);
  for (const [local, now] of after.imports) {
    const was = before.imports.get(local);
    const isSame = was?.specifier === now.specifier && was.name === now.name;
    if (!isSame || isChanged(now, changes)) stale.add(local);
  }
  const declared = [before, after].flatMap(({ statements }) =>
    statements.flatMap(({ names }) => names),
  );
  for (const name of declared) {
    if (definitionOf(before, name) !== definitionOf(after, name)) stale.add(name);
  }
  const swapped = componentsOf(after).filter((name) => componentsOf(before).includes(name));
  for (const name of swapped) stale.delete(name);
  // A set's iterator also visits what is added on the way.
  for (const name of stale) {
    for (const { names, mentions } of after.statements) {
      if (!mentions.includes(name)) continue;
      for (const each of names) if (!swapped.includes(each)) stale.add(each);
    }
  }
  return stale;
}

/** Undefined if it takes a restart. `before` and `after` are the same if only imports changed. */
export function revise(before: Outline, after: Outline, changes: Changes): Revision | undefined {
  if (actionsOf(before) !== actionsOf(after)) return undefined;
  if (bareImportsOf(before) !== bareImportsOf(after)) return undefined;
  const { statements } = after;
  const variables = statements.flatMap(({ kind, names }) => (kind === "variable" ? names : []));
  const edited = findStale(before, after, changes, []);
  const isHit = ({ names, mentions }: Statement, stale: Set<string>): boolean =>
    [...names, ...mentions].some((name) => stale.has(name));
  // What runs again would have one copy of a variable, and what stays another.
  const moved = findStale(before, after, changes, variables);
  if (statements.some((each) => each.kind === "action" && isHit(each, moved))) return undefined;
  const kept = statements.filter(
    (each) => !isMadeAgain(each) && !isHit(each, each.kind === "variable" ? edited : moved),
  );
  const changedExports = new Set(after.passedOn.flatMap((specifier) => [...changes(specifier)]));
  for (const [name, local] of before.exports) {
    if (after.exports.get(name) !== local || moved.has(local)) changedExports.add(name);
  }
  for (const name of after.exports.keys()) if (!before.exports.has(name)) changedExports.add(name);
  // Which names those modules have is not known here.
  if (before.passedOn.some((each) => !after.passedOn.includes(each))) return undefined;
  return { kept, changedExports };
}

/**
 * Blanks the kept statements out of `code`, so that its source map still holds. The prelude
 * declares their names with the values of the version that is running.
 */
export function applyRevision(code: string, { kept }: Revision): { code: string; prelude: string } {
  let rest = code;
  let prelude = "";
  for (const { start, end, names, exported } of kept) {
    rest = rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, " ") + rest.slice(end);
    for (const name of names) {
      const local = name === "default" ? "$default$" : name;
      prelude += `var ${local} = $module$.inherit("${name}");`;
      if (exported) prelude += `export { ${local} as ${exported === "named" ? name : "default"} };`;
    }
  }
  return { code: rest, prelude };
}

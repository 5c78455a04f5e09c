import type { Outline } from "./outline.js";
import { type Changes, isChanged, type Revision, revise } from "./revise.js";

/** One of the app's modules, as a plan sees it. */
export interface Subject {
  readonly before: () => Outline;
  /** Only if it has been edited. */
  readonly after?: Outline;
  /** The files that it has imported, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
}

const NONE: ReadonlySet<string> = new Set();

/**
 * Follows edits from module to importer, until components absorb them. Gives the revision of each
 * file that has to run again, or undefined if the app has to restart.
 */
export function planSwap(
  subjects: ReadonlyMap<string, Subject>,
): Map<string, Revision> | undefined {
  const plan = new Map<string, Revision>();
  const due = new Set([...subjects].flatMap(([file, { after }]) => (after ? [file] : [])));
  const changesFor =
    ({ imports }: Subject): Changes =>
    (specifier) =>
      plan.get(imports.get(specifier) ?? "")?.changedExports ?? NONE;

  for (const file of due) {
    due.delete(file);
    const subject = subjects.get(file) as Subject;
    const before = subject.before();
    const revision = revise(before, subject.after ?? before, changesFor(subject));
    if (revision === undefined) return undefined;
    const known = plan.get(file)?.changedExports.size ?? 0;
    plan.set(file, revision);
    if (revision.changedExports.size === known) continue;
    const importers = [...subjects].filter(([, { imports }]) =>
      [...imports.values()].includes(file),
    );
    // Whatever else has imported it would go on with the old exports.
    const hasLostNames = [...revision.changedExports].some((name) => before.exports.has(name));
    if (importers.length === 0 && hasLostNames) return undefined;
    for (const [path, importer] of importers) {
      const outline = importer.after ?? importer.before();
      const changes = changesFor(importer);
      const isImportedLater = [...importer.imports].some(
        ([specifier, target]) => target === file && !outline.specifiers.has(specifier),
      );
      if (outline.importsLater && isImportedLater && hasLostNames) return undefined;
      const takesChange = [...outline.imports.values()].some((each) => isChanged(each, changes));
      if (takesChange || outline.passedOn.some((each) => changes(each).size > 0)) due.add(path);
    }
  }
  return plan;
}

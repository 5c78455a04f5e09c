import { existsSync } from "node:fs";
import { blameLinkError } from "./blame.js";
import { hasStaleCommonJs } from "./commonjs.js";
import { compile, toModule } from "./compile.js";
import type { ModuleGraph } from "./graph.js";
import type { Compiled, Version } from "./messages.js";
import { type Outline, outline } from "./outline.js";
import { readSource } from "./own-files.js";
import { planSwap, type Subject } from "./plan.js";
import { applyRevision, componentsOf, type Revision } from "./revise.js";

type Edit = Pick<Version, "source"> & { readonly compiled: Compiled };

const outlines = new WeakMap<Compiled, Outline>();

function outlineOf({ compiled = { code: "", mappings: "" } }: Partial<Version>): Outline {
  const known = outlines.get(compiled) ?? outline(compiled.code);
  outlines.set(compiled, known);
  return known;
}

/** Compiles the files that differ from what is running. Throws a `SyntaxError`. */
export function findEdits(versions: ReadonlyMap<string, Version>): Map<string, Edit> {
  const edits = new Map<string, Edit>();
  for (const [file, version] of versions) {
    const source = existsSync(file) ? readSource(file) : version.source;
    if (source !== version.source) edits.set(file, { source, compiled: compile(file, source) });
  }
  return edits;
}

/** Runs the new versions. If any fails, the old ones all stay in use. */
async function carryOut(
  graph: ModuleGraph,
  plan: Map<string, Revision>,
  edits: Map<string, Edit>,
): Promise<void> {
  const running = graph.current;
  const pairs = [...plan].map(([file, revision]) => {
    const old = running.get(file) as Version;
    const { source, compiled } = edits.get(file) ?? (old as Edit);
    const { code, prelude } = applyRevision(compiled.code, revision);
    const url = graph.renew(file, (url) => toModule(url, { ...compiled, code }, prelude));
    return [old, { file, url, source, compiled }];
  });
  try {
    for (const [, next] of pairs) await import(next.url);
  } catch (error) {
    for (const [old] of pairs) graph.use(old);
    for (const file of graph.current.keys()) if (!running.has(file)) graph.forget(file);
    throw blameLinkError(error);
  }
  // A component that another module wraps in `memo` has to be known by its own name first.
  const turnOf = ([, next]: Version[]): number => graph.instanceOf(next)?.turn ?? 0;
  for (const pair of pairs.sort((a, b) => turnOf(a) - turnOf(b))) {
    for (const version of pair)
      graph.instanceOf(version)?.register(componentsOf(outlineOf(version)));
    graph.use(pair[1]);
  }
}

function planFor(graph: ModuleGraph, edits: Map<string, Edit>): Map<string, Revision> | undefined {
  const subjects = new Map<string, Subject>();
  try {
    for (const [file, version] of graph.current) {
      const edit = edits.get(file);
      if (!existsSync(file) || (edit && !graph.instanceOf(version))) return undefined;
      const imports = graph.importsOf(file);
      subjects.set(file, {
        before: () => outlineOf(version),
        after: edit && outlineOf(edit),
        imports,
      });
    }
    return planSwap(subjects);
  } catch (error) {
    // Node may know syntax that the parser does not.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Loads what has been saved, and registers its components. Throws if it is in error. */
export async function loadEdits(graph: ModuleGraph): Promise<"unchanged" | "loaded" | "restart"> {
  const edits = findEdits(graph.current);
  const plan = hasStaleCommonJs() ? undefined : planFor(graph, edits);
  if (plan === undefined) return "restart";
  await carryOut(graph, plan, edits);
  return plan.size === 0 ? "unchanged" : "loaded";
}

import { readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { isOwnFile } from "../modules/own-files.js";

/** A line of a stack: a function and its location, or a location alone. */
const CALL = /^ +at (?:async )?(?:([^/]+?) \((.+)\)|(.+))$/gm;
/** The lines of source on either side of the one at fault. */
const CONTEXT = 2;

export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  /** The file, line and column, as an editor takes them. */
  readonly text: string;
}

export interface Call {
  readonly name: string;
  /** Only in the app's own code. React cannot tell where a component with no hooks or props is. */
  readonly location: SourceLocation | undefined;
}

/** An error, as the overlay tells of it. */
export interface Problem {
  readonly message: string;
  /** Those in the app's own code. */
  readonly calls: readonly Call[];
  readonly components: readonly Call[];
  /** Where it was thrown or, if that was in a package, the nearest component. */
  readonly origin: SourceLocation | undefined;
  readonly excerpt: readonly { readonly line: number; readonly text: string }[];
}

function toLocation(written: string): SourceLocation | undefined {
  const [, where = "", line, column] = /^(.+):(\d+):(\d+)$/.exec(written) ?? [];
  const file = where.startsWith("file:///") ? fileURLToPath(where) : where;
  if (!isAbsolute(file) || !isOwnFile(file)) return undefined;
  return { file, line: Number(line), text: `${relative(".", file)}:${line}:${column}` };
}

function callsIn(stack: string): Call[] {
  return [...stack.matchAll(CALL)].map(([, name, written, bare]) => ({
    name: name ?? "(anonymous)",
    location: toLocation(written ?? bare),
  }));
}

function excerptOf({ file, line }: SourceLocation): Problem["excerpt"] {
  try {
    const lines = readFileSync(file, "utf8").trimEnd().split(/\r?\n/);
    return lines
      .map((text, index) => ({ line: index + 1, text }))
      .slice(Math.max(0, line - 1 - CONTEXT), line + CONTEXT);
  } catch {
    return [];
  }
}

export function toProblem(thrown: unknown, componentStack = ""): Problem {
  const isError = thrown instanceof Error;
  const calls = callsIn((isError && thrown.stack) || "").filter(({ location }) => location);
  // Above the last Profiler is what we put around the app.
  const components = callsIn(componentStack.replace(/^(.*)\n +at Profiler\b.*$/s, "$1"));
  const origin = [...calls, ...components].find(({ location }) => location)?.location;
  return {
    message: isError ? `${thrown.name}: ${thrown.message}` : `Thrown: ${inspect(thrown)}`,
    calls,
    components,
    origin,
    excerpt: origin ? excerptOf(origin) : [],
  };
}

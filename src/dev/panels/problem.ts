import { readFileSync } from "node:fs";
import { dirname, isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";

/** A line of a stack: the function, if it is named, the file, the line and the column. */
const CALL = /^\s*at (?:(.+?) \()?(.+?):(\d+):(\d+)\)?$/;
/** The lines of source on either side of the one at fault. */
const CONTEXT = 2;
const LIBRARY = dirname(fileURLToPath(import.meta.url));

export interface Call {
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  /** The file, line and column, as an editor takes them. */
  readonly place: string;
}

/** An error, as the overlay tells of it. The stacks hold only the app's own code. */
export interface Problem {
  readonly message: string;
  readonly calls: readonly Call[];
  readonly components: readonly Call[];
  /** Where it was thrown or, if that was in a package, the nearest component. */
  readonly origin: Call | undefined;
  readonly excerpt: readonly { readonly line: number; readonly text: string }[];
}

function callsIn(stack: string): Call[] {
  return stack.split("\n").flatMap((text) => {
    const [, name, where = "", line, column] = CALL.exec(text.replace("at async ", "at ")) ?? [];
    const file = where.startsWith("file:") ? fileURLToPath(where) : where;
    const isOwn = isAbsolute(file) && !file.includes("node_modules") && dirname(file) !== LIBRARY;
    if (!isOwn) return [];
    return { name, file, line: Number(line), place: `${relative(".", file)}:${line}:${column}` };
  });
}

function excerptOf({ file, line }: Call): Problem["excerpt"] {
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
  const calls = callsIn((isError && thrown.stack) || "");
  const components = callsIn(componentStack);
  const origin = calls.at(0) ?? components.at(0);
  return {
    message: isError ? `${thrown.name}: ${thrown.message}` : `Thrown: ${inspect(thrown)}`,
    calls,
    components,
    origin,
    excerpt: origin ? excerptOf(origin) : [],
  };
}

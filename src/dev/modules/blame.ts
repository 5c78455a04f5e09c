import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readSource } from "./own-files.js";

/** Makes `error` point at `offset` in `source`, as an error that the file had thrown would. */
export function blame(error: Error, file: string, source: string, offset: number): Error {
  const lines = source.slice(0, Math.max(0, offset)).split("\n");
  const column = lines[lines.length - 1].length + 1;
  error.stack = `${error.name}: ${error.message}\n    at ${file}:${lines.length}:${column}`;
  return error;
}

/** Makes `error` point at where `file` imports `specifier`. */
export function blameImport(error: Error, file: string, specifier: string): Error {
  const source = readSource(file);
  const offset = Math.max(source.indexOf(`"${specifier}"`), source.indexOf(`'${specifier}'`));
  return blame(error, file, source, offset);
}

/** Node tells of a missing export by the lines of the compiled code, in a form of its own. */
export function blameLinkError(error: unknown): unknown {
  if (!(error instanceof SyntaxError)) return error;
  const specifier = /module '(.+?)'/.exec(error.message)?.[1];
  const where = /^(.+):\d+\n/.exec(error.stack ?? "")?.[1];
  const file = where?.startsWith("file:") ? fileURLToPath(where) : where;
  if (specifier === undefined || file === undefined || !existsSync(file)) return error;
  return blameImport(error, file, specifier);
}

/** Makes `error` point at `offset` in `source`, as an error that the file had thrown would. */
export function placed(error: Error, file: string, source: string, offset: number): Error {
  const lines = source.slice(0, Math.max(0, offset)).split("\n");
  const column = lines[lines.length - 1].length + 1;
  error.stack = `${error.name}: ${error.message}\n    at ${file}:${lines.length}:${column}`;
  return error;
}

export function offsetOfImport(source: string, specifier: string): number {
  return Math.max(source.indexOf(`"${specifier}"`), source.indexOf(`'${specifier}'`));
}

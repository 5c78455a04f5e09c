import { homedir } from "node:os";

const PIECE = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^\s'"\\]+)|(\s+)|(.)/gsu;

/** Splits a line as a shell would, by its quotes, backslashes and `~`. Null if a quote is open. */
export function splitWords(line: string): string[] | null {
  const words: string[] = [];
  let isInWord = false;
  for (const [, single, double, escaped, bare, space, stray] of line.matchAll(PIECE)) {
    if (stray !== undefined) return null;
    if (space === undefined) {
      const plain = isInWord ? bare : bare?.replace(/^~(?=\/|$)/, homedir);
      const text = single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped ?? plain;
      words.push((isInWord ? words.pop() : "") + text);
    }
    isInWord = space === undefined;
  }
  return words;
}

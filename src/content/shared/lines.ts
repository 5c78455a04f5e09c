/** The lines of a text, whichever way they end. A final line break starts no line. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** As `startsWith`, which on long texts is many times slower than comparing two strings. */
export const continues = (text: string, start: string): boolean =>
  text.slice(0, start.length) === start;

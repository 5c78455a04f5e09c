export function describe(wanted: string | RegExp): string {
  return typeof wanted === "string" ? JSON.stringify(wanted) : String(wanted);
}

/** An error that shows the screen, since that is the first thing that anyone would ask for. */
export function errorWithScreen(message: string, frame: string, cause?: unknown): Error {
  const rows = frame.split("\n").map((row) => `| ${row}`.trimEnd());
  const text = `${message}\nThe screen shows:\n${rows.join("\n")}`;
  return cause === undefined ? new Error(text) : new Error(text, { cause });
}

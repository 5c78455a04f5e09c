/** How many characters of a command's output are kept: the last, where the errors are. */
const KEPT = 64 * 1024;
/** A program redraws a line by going back to its start. Only the last drawing counts. */
const OVERWRITTEN = /^[^\n]*\r(?=[^\r\n])/;

function lastDrawing(line: string): string {
  return line.replace(OVERWRITTEN, "").replaceAll("\r", "");
}

/** The end of what a command has printed. */
export class Output {
  private text = "";
  private droppedLines = 0;

  append(more: string): void {
    this.text += more;
    if (this.text.length < 2 * KEPT) return;
    const dropped = this.text.slice(0, -KEPT);
    this.droppedLines += dropped.split("\n").length - 1;
    this.text = this.text.slice(-KEPT);
  }

  /** The lines, colour codes and all. If some are gone, the first says so. */
  lines(): string[] {
    const text = this.text.trimEnd();
    const lines = text === "" ? [] : text.split("\n").map(lastDrawing);
    if (this.droppedLines === 0) return lines;
    // What is left of the first line goes too.
    return [`(${this.droppedLines + 1} earlier lines are not shown)`, ...lines.slice(1)];
  }

  lastLine(): string {
    const end = this.text.slice(-1000).trimEnd();
    return lastDrawing(end.slice(end.lastIndexOf("\n") + 1));
  }
}

/** How far a command says it has got, from 0 to 100, if `line` has "42%" or "[3/8]" in it. */
export function progressIn(line: string): number | undefined {
  const [, percent] = /(?<![\d.])(\d{1,3}(?:\.\d+)?) ?%/.exec(line) ?? [];
  const [, done, total] = /[[(] *(\d+) ?\/ ?(\d+) *[\])]/.exec(line) ?? [];
  const value = percent === undefined ? (100 * Number(done)) / Number(total) : Number(percent);
  return value <= 100 ? value : undefined;
}

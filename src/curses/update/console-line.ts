import { clusterWidth, isPrintableAscii, splitClusters, textWidth } from "../cells/width.js";

/** Printable text in one look, which is given as the parameters of a colour sequence. */
interface Run {
  readonly text: string;
  readonly width: number;
  readonly style: string;
}

const blanks = (width: number): Run => ({ text: " ".repeat(width), width, style: "" });

/** Columns `from` to `to` of a run. Half a wide character becomes a blank. */
function sliceRun(run: Run, from: number, to: number): Run {
  const { style } = run;
  const width = to - from;
  if (width === run.width) return run;
  if (isPrintableAscii(run.text)) return { text: run.text.slice(from, to), width, style };
  let text = "";
  let start = 0;
  for (const cluster of splitClusters(run.text)) {
    const end = start + textWidth(cluster);
    if (start >= from && end <= to) text += cluster;
    else text += " ".repeat(Math.max(0, Math.min(end, to) - Math.max(start, from)));
    start = end;
  }
  return { text, width, style };
}

/** One line of console text, however many rows it wraps to. */
export class ConsoleLine {
  width = 0;
  private runs: Run[] = [];

  /** The fewest columns that a terminal may give it: they differ over emoji and clusters. */
  get leastWidth(): number {
    let width = 0;
    for (const run of this.runs) {
      if (isPrintableAscii(run.text)) width += run.width;
      else for (const cluster of splitClusters(run.text)) width += leastWidthOf(cluster);
    }
    return width;
  }

  /** Writes printable text over what is at `column`, and returns the column after it. */
  write(column: number, text: string, style: string): number {
    const run = { text, width: textWidth(text), style };
    if (column > this.width) this.replace(this.width, blanks(column - this.width));
    this.replace(column, run);
    return column + run.width;
  }

  erase(from: number, to: number): void {
    if (from >= this.width) return;
    if (to < this.width) {
      this.replace(from, blanks(to - from));
    } else {
      this.runs = this.slice(0, from);
      this.width = from;
    }
  }

  /** The text with its colour codes, for a pen that starts and ends plain. */
  encode(): string {
    let text = "";
    let style = "";
    for (const run of this.runs) {
      if (run.style !== style) text += run.style === "" ? "\x1b[m" : `\x1b[0;${run.style}m`;
      style = run.style;
      text += run.text;
    }
    return style === "" ? text : `${text}\x1b[m`;
  }

  private replace(column: number, run: Run): void {
    const end = column + run.width;
    if (column === this.width) this.runs.push(run);
    else this.runs = [...this.slice(0, column), run, ...this.slice(end, this.width)];
    this.width = Math.max(this.width, end);
  }

  private slice(from: number, to: number): Run[] {
    const runs: Run[] = [];
    let start = 0;
    for (const run of this.runs) {
      const [first, last] = [Math.max(from - start, 0), Math.min(to - start, run.width)];
      if (first < last) runs.push(sliceRun(run, first, last));
      start += run.width;
    }
    return runs;
  }
}

function leastWidthOf(cluster: string): number {
  const isDoubtful = cluster.length > 1 || /\p{Emoji_Presentation}/u.test(cluster);
  return Math.min(clusterWidth(cluster), isDoubtful ? 1 : 2);
}

import { isWithin, LARGEST_SIDE } from "../constants/limits.js";
import type { TerminalOptions } from "./options.js";
import { ResizeDrag } from "./resize-drag.js";
import { refreshSize } from "./runtime.js";
import { listen } from "./streams.js";
import type { Terminal } from "./terminal.js";

/** Who may say how large the terminal is. The entry has the last word. */
export type SizeSource = "stream" | "environment";

function firstKnown(sides: (number | undefined)[], usual: number): number {
  const side = sides.find((value) => isWithin(value ?? 0, 1, Number.MAX_VALUE));
  return Math.min(side ?? usual, LARGEST_SIDE);
}

/** A terminal's rows and columns, which follow its resizes. */
export class TerminalSize {
  rows: number;
  columns: number;
  readonly drag = new ResizeDrag(() => this.endDrag());
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly options: TerminalOptions,
    private readonly onResize: () => void,
  ) {
    [this.rows, this.columns] = this.measure();
  }

  watch(): void {
    this.stopListening = listen(this.options.output, { resize: () => this.follow() });
  }

  stopWatching(): void {
    this.stopListening?.();
  }

  /** Has the stream ask its device again, as a SIGWINCH would. */
  refresh(): void {
    refreshSize(this.options.output);
  }

  /** Takes the size that there is now, unless the terminal has been handed back. */
  follow(): void {
    const { terminal } = this;
    const [rows, columns] = this.measure();
    if (!terminal.isActive || (rows === this.rows && columns === this.columns)) return;
    this.rows = rows;
    this.columns = columns;
    const { isOwn, device } = terminal.connection;
    const rewraps = terminal.answersQueries && terminal.features.traits.onResize === "rewraps";
    if (terminal.inline && rewraps && (isOwn || device !== null)) this.drag.noteResize();
    this.onResize();
  }

  /** Each side is from the first source that knows it. */
  private measure(): [rows: number, columns: number] {
    const { sizeFrom = ["stream", "environment"], output, env } = this.options;
    const { entry } = this.terminal;
    const rows = sizeFrom.map((from) => (from === "stream" ? output.rows : Number(env.LINES)));
    const columns = sizeFrom.map((from) =>
      from === "stream" ? output.columns : Number(env.COLUMNS),
    );
    return [
      firstKnown([...rows, entry.number("lines")], 24),
      firstKnown([...columns, entry.number("cols")], 80),
    ];
  }

  /** The size may be back where it was, and rows lost all the same, so all is painted again. */
  private endDrag(): void {
    if (this.terminal.isHeld) this.refresh();
    this.terminal.redraw();
  }
}

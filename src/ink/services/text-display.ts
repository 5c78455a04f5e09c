import {
  codedRow,
  delscreen,
  getmaxy,
  type InputStream,
  limits,
  type OutputStream,
  openScreen,
  type WINDOW,
} from "../../curses/host.js";
import { PlainDisplay, readPage, type Scene } from "../../reconciler/extension.js";
import { spokenAsText } from "../nodes/read-out.js";
import { GAP } from "../nodes/root-node.js";
import type { Stdout } from "./streams.js";

/** How far past the stream's last column a line can go on. */
const OVERHANG = 200;

const rowsOf = (win: WINDOW, count: number): string[] =>
  Array.from({ length: count }, (_, y) => codedRow(win, y).replaceAll(GAP, "").trimEnd());

const sizeOf = ({ columns, rows }: Stdout): { columns: number; rows: number } => ({
  columns: columns || process.stdout.columns || Number(process.env.COLUMNS) || 80,
  rows: rows || process.stdout.rows || Number(process.env.LINES) || 24,
});

/**
 * Frames as strings with colour codes. With `isDebug` each is written whole, after all that is
 * static. Otherwise static items are written as they come, and only the last frame.
 */
export class TextDisplay extends PlainDisplay {
  /** All that has been printed above the frame, in debug mode. */
  printed = "";
  /** For a screen reader: the scene that is read out in place of the cells. */
  private spoken: Scene | null = null;
  private lastFrame: string | undefined;
  private contentRows = 0;

  constructor(
    private readonly stdout: Stdout,
    input: InputStream | null,
    readonly isDebug: boolean,
  ) {
    const { columns, rows } = sizeOf(stdout);
    const env = { TERM: "xterm-256color", COLUMNS: `${columns + OVERHANG}`, LINES: `${rows}` };
    const output = stdout as OutputStream;
    super(openScreen({ output, input, env, plain: true, sizeFrom: ["environment"] }), 0);
  }

  /** That of the stream. The screen is wider. */
  get size(): { columns: number; rows: number } {
    return sizeOf(this.stdout);
  }

  override get alwaysReads(): boolean {
    return false;
  }

  /** Call once the last frame has been made, and before the tree goes. */
  keepFrame(): void {
    this.lastFrame ??= this.frame;
  }

  /** The frame as it was last refreshed. */
  get frame(): string {
    if (this.lastFrame !== undefined) return this.lastFrame;
    if (this.spoken !== null) return readPage(this.spoken.root);
    return rowsOf(this.target, Math.min(this.contentRows, getmaxy(this.target))).join("\n");
  }

  get isSpoken(): boolean {
    return this.spoken !== null;
  }

  readOut(scene: Scene): void {
    this.spoken = scene;
    spokenAsText.add(scene);
    scene.printer.readOut = (node) => this.printText(readPage(node));
  }

  subscribeToSize(observer: () => void): () => void {
    this.stdout.on?.("resize", observer);
    return () => void this.stdout.removeListener?.("resize", observer);
  }

  override print(page: WINDOW): void {
    this.printText(rowsOf(page, getmaxy(page)).join("\n"));
  }

  writeAbove(text: string): void {
    this.stdout.write(this.isDebug ? text + this.printed + this.frame : text);
  }

  override close(): void {
    if (this.stdout.writable !== false) this.stdout.write(this.isDebug ? "\n" : `${this.frame}\n`);
    delscreen(this.screen);
  }

  private printText(text: string): void {
    if (this.isDebug) this.printed += `${text}\n`;
    else this.stdout.write(`${text}\n`);
  }

  protected override heightFor(contentRows: number): number {
    this.contentRows = contentRows;
    return Math.min(contentRows, limits.MAX_WINDOW_LINES);
  }
}

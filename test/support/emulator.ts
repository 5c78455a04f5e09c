import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

export const XTERM_ENV = { TERM: "xterm-256color", LANG: "C.UTF-8" };

/** A terminal for tests: streams that look like a TTY, with @xterm/headless behind them. */
export class Emulator {
  readonly xterm;
  readonly writes: string[] = [];
  readonly stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode(raw: boolean) {
      this.isRaw = raw;
      return this;
    },
  });
  readonly stdout;

  /** With `answers`, the emulator's replies to queries come back on `stdin`. */
  constructor(rows = 24, columns = 80, { answers = false, convertEol = true } = {}) {
    this.xterm = new xterm.Terminal({ rows, cols: columns, allowProposedApi: true, convertEol });
    this.xterm.loadAddon(new unicode11.Unicode11Addon());
    this.xterm.unicode.activeVersion = "11";
    if (answers) this.xterm.onData((reply) => this.stdin.write(reply));
    this.stdout = Object.assign(new EventEmitter(), {
      isTTY: true,
      rows,
      columns,
      write: (data: string | Uint8Array, done?: () => void) => {
        this.writes.push(Buffer.from(data).toString());
        this.xterm.write(typeof data === "string" ? data : Uint8Array.from(data));
        done?.();
        return true;
      },
    });
  }

  /** Resolves once everything written so far is on the emulator's screen. */
  async settled() {
    await new Promise((resolve) => setImmediate(resolve));
    await new Promise<void>((resolve) => this.xterm.write("", resolve));
  }

  /** Resizes the terminal, which the app has yet to hear of. */
  async resizeUnseen(rows: number, columns: number) {
    await this.settled();
    this.xterm.resize(columns, rows);
  }

  async resize(rows: number, columns: number) {
    await this.resizeUnseen(rows, columns);
    this.announceSize();
  }

  announceSize() {
    const { rows, cols: columns } = this.xterm;
    Object.assign(this.stdout, { rows, columns }).emit("resize");
  }

  cell(y: number, x: number) {
    const { active } = this.xterm.buffer;
    return active.getLine(active.baseY + y)?.getCell(x);
  }

  cursor() {
    return [this.xterm.buffer.active.cursorY, this.xterm.buffer.active.cursorX];
  }

  /** The screen as rows of text, less trailing blanks and blank rows; scrollback too if asked. */
  lines({ scrollback = false } = {}) {
    const { active } = this.xterm.buffer;
    const lines = [];
    for (let y = scrollback ? 0 : active.baseY; y < active.baseY + this.xterm.rows; y++) {
      lines.push(active.getLine(y)?.translateToString(true, 0, this.xterm.cols).trimEnd() ?? "");
    }
    while (lines.at(-1) === "") lines.pop();
    return lines;
  }
}

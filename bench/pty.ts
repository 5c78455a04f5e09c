// Runs a program of the benchmark in a real pty.
import { spawn } from "@lydell/node-pty";
import { Emulator } from "../test/support/emulator.js";
import { addLeftRightMargins } from "../test/support/margins.js";
import { LOG_FILE, type Program } from "./programs.js";
import { COLUMNS, ROWS } from "./scenes/content.js";

/** A program ends each frame or batch with this, a message and `MARK_END`. */
const MARK = "\x1b]777;";
const MARK_END = "\x07";
const GIVE_UP_MS = 120_000;

export function openEmulator(): Emulator {
  const emulator = new Emulator(ROWS, COLUMNS, { convertEol: false });
  addLeftRightMargins(emulator.xterm);
  return emulator;
}

export interface RunOptions {
  readonly env?: Record<string, string>;
  /** A silent terminal answers no probe. */
  readonly isSilent?: boolean;
}

/** A running program. Its output is read as one character a byte. */
export class Run {
  readonly startedAt: number;
  private readonly child: ReturnType<typeof spawn>;
  private readonly exited: Promise<unknown>;
  private unread = "";
  private hasExited = false;
  private onOutput = (_data: string): void => {};

  constructor(
    private readonly program: Program,
    { env: extra, isSilent = false }: RunOptions = {},
  ) {
    const [file, ...args] = program;
    const env = {
      TERM: "xterm-256color",
      COLORTERM: "truecolor",
      LANG: "C.UTF-8",
      NODE_ENV: "production",
      BENCH_LOG: LOG_FILE,
      ...extra,
    };
    // Until the first mark, an emulator answers the program's queries.
    const { xterm } = openEmulator();
    let isAnswering = !isSilent;
    const size = { rows: ROWS, cols: COLUMNS };
    this.startedAt = performance.now();
    this.child = spawn(file, args, { name: env.TERM, ...size, env, encoding: null });
    xterm.onData((reply) => this.hasExited || this.child.write(reply));
    this.child.onData((data) => {
      const chunk = data as unknown as Buffer;
      const text = chunk.toString("latin1");
      this.unread += text;
      if (isAnswering) xterm.write(chunk);
      isAnswering &&= !this.unread.includes(MARK);
      this.onOutput(text);
    });
    this.exited = new Promise((resolve) => this.child.onExit(resolve)).then(() => {
      this.hasExited = true;
      this.onOutput("");
    });
  }

  /** Waits for `text`, and gives the output before it. */
  readUntil(text: string): Promise<string> {
    const timer = setTimeout(() => this.stop(), GIVE_UP_MS);
    return new Promise<string>((resolve, reject) => {
      let recent = "";
      this.onOutput = (data) => {
        recent = recent.slice(-text.length) + data;
        if (recent.includes(text)) {
          const at = this.unread.indexOf(text);
          resolve(this.unread.slice(0, at));
          this.unread = this.unread.slice(at + text.length);
          this.onOutput = () => {};
        } else if (this.hasExited) {
          reject(new Error(`${this.program.join(" ")} failed:\n${this.unread.slice(-2000)}`));
        }
      };
      this.onOutput(this.unread);
    }).finally(() => clearTimeout(timer));
  }

  /** Waits for the next mark, and gives the output before it and its message. */
  async readMark(): Promise<[output: string, message: string]> {
    return [await this.readUntil(MARK), await this.readUntil(MARK_END)];
  }

  async stop(): Promise<void> {
    if (!this.hasExited) this.child.kill("SIGKILL");
    this.hasExited = true;
    await this.exited;
  }
}

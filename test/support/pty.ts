import { mkdirSync, renameSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type IPty, spawn } from "@lydell/node-pty";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { Emulator, XTERM_ENV } from "./emulator.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUNDLES = join(ROOT, ".cache");
const POLL_MS = 5;
/** Only a test that is going to fail waits this long. */
const GIVE_UP_MS = Number(process.env.PTY_TIMEOUT ?? 60_000);

/** Bundles a program and the library's source into one file for `node`, and gives its path. */
export function bundle(entry: URL): string {
  const source = fileURLToPath(entry);
  const path = join(BUNDLES, `${relative(ROOT, source).replace(/\W/g, "-")}.mjs`);
  // Another test file may be running the same program.
  const outfile = `${path}.${process.pid}`;
  mkdirSync(BUNDLES, { recursive: true });
  buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    external: ["ssh2", "@lydell/node-pty"],
    tsconfig: join(ROOT, "tsconfig.json"),
  });
  renameSync(outfile, path);
  return path;
}

export interface PtyOptions {
  rows?: number;
  columns?: number;
  cwd?: string;
  /** Added to `PATH`, `TERM` and `LANG`. Nothing else is inherited. */
  env?: Record<string, string>;
  /** Whether the terminal replies to queries. Default: true. */
  answers?: boolean;
}

/** Text or a pattern that the screen shows, or any test of its text. */
export type Condition = string | RegExp | ((text: string) => unknown);

/** A process in a real pseudo-terminal that feeds an emulator. It ends with the test. */
export class Pty {
  readonly emulator: Emulator;
  /** Everything that has been written to the terminal. */
  output = "";
  /** As a shell gives it: the exit code, or 128 plus the signal. Undefined while it runs. */
  status: number | undefined;
  protected readonly child: IPty;
  private isOpen = true;

  constructor(file: string, args: string[] = [], options: PtyOptions = {}) {
    const { rows = 24, columns = 80, cwd = ROOT, answers = true } = options;
    const env = { PATH: process.env.PATH, ...XTERM_ENV, ...options.env };
    this.emulator = new Emulator(rows, columns, { convertEol: false });
    this.child = spawn(file, args, { name: env.TERM, rows, cols: columns, cwd, env });
    this.child.onData((data) => {
      this.output += data;
      this.emulator.xterm.write(data);
    });
    this.child.onExit(({ exitCode, signal }) => {
      this.status = signal ? 128 + signal : exitCode;
    });
    if (answers) this.emulator.xterm.onData((reply) => this.type(reply));
    onTestFinished(() => {
      if (this.status === undefined) this.kill("SIGKILL");
      this.hangUp();
    });
  }

  /** The screen, less trailing blanks and blank rows. */
  get text(): string {
    return this.emulator.lines().join("\n");
  }

  type(keys: string): void {
    if (this.isOpen && this.status === undefined) this.child.write(keys);
  }

  kill(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  async resize(rows: number, columns: number): Promise<void> {
    await this.emulator.resize(rows, columns);
    this.child.resize(columns, rows);
  }

  /** With false, the terminal stops reading, as a frozen link does. */
  setReading(on: boolean): void {
    if (on) this.child.resume();
    else this.child.pause();
  }

  /** Closes the terminal, as closing its window does. */
  hangUp(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    // The package's own `destroy` sends a signal as well.
    (this.child as unknown as { _socket: { destroy(): void } })._socket.destroy();
  }

  /** Resolves once `condition` holds. If it never does, the error shows the screen. */
  async waitFor(condition: Condition): Promise<void> {
    const deadline = Date.now() + GIVE_UP_MS;
    for (;;) {
      await this.emulator.settled();
      if (holds(condition, this.text)) return;
      if (Date.now() > deadline) break;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    const state = this.status === undefined ? "running" : `ended with ${this.status}`;
    throw new Error(`Waited in vain for ${condition} (${state}). The screen:\n${this.text}`);
  }

  /** Waits for the process to end, and gives its `status`. */
  async exited(): Promise<number | undefined> {
    await this.waitFor(() => this.status !== undefined);
    await this.emulator.settled();
    return this.status;
  }
}

function holds(condition: Condition, text: string): unknown {
  if (typeof condition === "string") return text.includes(condition);
  return condition instanceof RegExp ? condition.test(text) : condition(text);
}

/** Runs a program from `bundle` in a pty of its own. */
export function runInPty(program: string, args: string[] = [], options: PtyOptions = {}): Pty {
  return new Pty(process.execPath, [program, ...args], options);
}

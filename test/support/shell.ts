import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { onTestFinished } from "vitest";
import { modesOf } from "./modes.js";
import { BUNDLES, bundle, Pty, type PtyOptions } from "./pty.js";

/** The prompt tells the status of the last command in this OSC, which does not show. */
const PROMPT_MARK = 133;

/**
 * An interactive `sh` in a real pty, in which `$NODE` is this Node and `$BUNDLES` holds what `bundle`
 * makes. Not bash, which would mend the tty's settings after a job that stops or is killed, and so
 * hide that the job did not.
 */
export class Shell extends Pty {
  private readonly statuses: number[] = [];

  private constructor(options: PtyOptions) {
    const env = {
      PS1: `\x1b]${PROMPT_MARK};$?\x07$ `,
      NODE: process.execPath,
      BUNDLES,
      ...options.env,
    };
    super("sh", ["-i"], { ...options, env });
    const { xterm } = this.emulator;
    xterm.options.windowOptions = { pushTitle: true, popTitle: true };
    xterm.parser.registerOscHandler(PROMPT_MARK, (status) => this.statuses.push(+status) > 0);
  }

  static async open(options: PtyOptions = {}): Promise<Shell> {
    const shell = new Shell(options);
    onTestFinished(() => shell.endJobs());
    await shell.prompt();
    return shell;
  }

  /** Ends the shell's jobs, which a hang-up does not when they are stopped or have gone wrong. */
  endJobs(): void {
    const { stdout } = spawnSync("ps", ["-o", "pid=", "-s", String(this.child.pid)]);
    for (const pid of String(stdout).match(/\d+/g) ?? []) {
      try {
        process.kill(Number(pid), "SIGKILL");
      } catch {
        // It has ended meanwhile.
      }
    }
  }

  /** Waits for the next prompt, and gives the status of the command before it. */
  async prompt(): Promise<number | undefined> {
    await this.waitFor(() => this.statuses.length > 0);
    return this.statuses.shift();
  }

  /** Runs `command` to its end, and gives its status. */
  run(command: string): Promise<number | undefined> {
    this.type(`${command}\r`);
    return this.prompt();
  }

  /** The tty's settings and the terminal's modes. It fails if stray input spoils the command. */
  async state() {
    const start = this.output.length;
    const status = await this.run("stty -g");
    const [, stty] = this.output.slice(start).split("\r\n");
    if (status !== 0) throw new Error(`The shell did not get a clean command:\n${this.text}`);
    return { stty, ...modesOf(this.emulator) };
  }
}

/** Runs a program. The shell echoes it, so it must not grow, and wrap, with the checkout's path. */
export const commandToRun = (entry: URL) => `$NODE $BUNDLES/${basename(bundle(entry))}`;

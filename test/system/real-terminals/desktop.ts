import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { BUNDLES } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";
import { FONTS } from "./fonts.js";
import { Picture } from "./picture.js";
import { until } from "./until.js";

const SCREEN_FILE = "Xvfb_screen0";

/** An X server of its own, with no window manager. It and its programs end with the test. */
export class Desktop {
  readonly folder: string;
  /** What its programs have printed, for the message of a failure. */
  log = "";
  private readonly children: ChildProcess[] = [];
  private readonly env: Record<string, string | undefined>;

  private constructor(files: Record<string, string>) {
    this.folder = scratchFolder({ ".config/fontconfig/fonts.conf": FONTS, ...files });
    this.env = {
      PATH: process.env.PATH,
      HOME: this.folder,
      XDG_RUNTIME_DIR: this.folder,
      LANG: "C.UTF-8",
      // A terminal may be held up between the Esc of an Alt chord and its key.
      ESCDELAY: "2000",
      SHELL: "/bin/sh",
      LIBGL_ALWAYS_SOFTWARE: "1",
      NO_AT_BRIDGE: "1",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
    };
  }

  /** `files` go in its home folder. If the test fails, `.cache` gets a picture named with `label`. */
  static async open(label: string, files: Record<string, string> = {}): Promise<Desktop> {
    const desktop = new Desktop(files);
    onTestFinished(async ({ task }) => {
      if (task.result?.state === "fail") desktop.keepPicture(`${task.name} ${label}`);
      await desktop.close();
    });
    const server = desktop.start("Xvfb", [
      ...["-displayfd", "1", "-screen", "0", "720x480x24", "-fbdir", desktop.folder],
      // A key that is let go late, on a busy machine, must not repeat.
      ...["-r", "-ardelay", "600000", "-nocursor", "-nolisten", "tcp", "-noreset"],
    ]);
    let number = "";
    server.stdout?.on("data", (digits) => {
      number += digits;
    });
    await desktop.until(() => number.endsWith("\n"), "the X server");
    desktop.env.DISPLAY = `:${number.trim()}`;
    return desktop;
  }

  /** Starts a program that runs until the test ends. */
  start(file: string, args: string[]): ChildProcess {
    const child = spawn(file, args, { cwd: this.folder, env: this.env });
    const note = (text: unknown) => {
      this.log += text;
    };
    child.on("error", note).stderr.on("data", note);
    child.on("exit", (status, signal) => note(`${file} ended: ${signal ?? status}\n`));
    this.children.push(child);
    return child;
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(...words: (string | number)[]): Promise<string> {
    const [file, ...args] = words.map(String);
    const options = { cwd: this.folder, env: this.env };
    return (await promisify(execFile)(file, args, options)).stdout;
  }

  until<T>(check: () => T | Promise<T>, what: string | (() => string)) {
    const name = typeof what === "string" ? () => what : what;
    return until(check, () => `Waited in vain for ${name()}\n${this.log.slice(-2000)}`);
  }

  /** The id of the one window, once it is on show. */
  async window(): Promise<string> {
    const search = ["search", "--onlyvisible", "--maxdepth", 1, "--name", "."];
    const found = await this.until(
      () => this.run("xdotool", ...search).catch(() => ""),
      "a window",
    );
    return found.trim();
  }

  /** Makes `text` the selection that the middle button and Shift+Insert paste. */
  async select(text: string): Promise<void> {
    this.start("xclip", ["-quiet", "-in"]).stdin?.end(text);
    await this.until(async () => (await this.selection()) === text, "the selection");
  }

  selection(): Promise<string> {
    return this.run("xclip", "-out").catch(() => "");
  }

  picture(): Picture {
    return new Picture(readFileSync(join(this.folder, SCREEN_FILE)));
  }

  private keepPicture(name: string): void {
    const screen = join(this.folder, SCREEN_FILE);
    if (existsSync(screen)) copyFileSync(screen, join(BUNDLES, `${name.replace(/\W+/g, "-")}.xwd`));
  }

  private async close(): Promise<void> {
    for (const child of this.children.reverse()) {
      if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) continue;
      // The server has a socket to remove; a terminal might stop to ask whether we mean it.
      child.kill(child.spawnfile === "Xvfb" ? "SIGTERM" : "SIGKILL");
      await once(child, "exit");
    }
  }
}

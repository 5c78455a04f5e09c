import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { createElement } from "react";
import { render, useInput } from "react-curses";

/** How long an app has to end by itself. One in an endless loop never will. */
export const PATIENCE_MS = 2000;

function stty(...args: string[]): string {
  const { stdout } = spawnSync("stty", args, { stdio: ["inherit", "pipe", "ignore"] });
  return String(stdout ?? "").trim();
}

function Listener(): null {
  useInput(() => {});
  return null;
}

/** A killed app leaves its modes on. One that takes them all and ends turns them off. */
function mendTerminal(settings: string): void {
  if (settings === "" || !process.stdout.isTTY) return;
  render(createElement(Listener), { mouse: true }).unmount();
  stty(settings);
}

/** One run of an app, which has the terminal to itself. */
export class Run {
  /** The exit code or the signal, once the terminal is fit for use again. */
  readonly ending: Promise<number | NodeJS.Signals>;
  hasEnded = false;
  readonly child: ChildProcess;

  constructor(nodeArguments: string[], options?: SpawnOptions) {
    const settings = stty("-g");
    this.child = spawn(process.execPath, nodeArguments, { stdio: "inherit", ...options });
    this.ending = new Promise((resolve) =>
      this.child.on("exit", (code, signal) => {
        this.hasEnded = true;
        if (signal === "SIGKILL") mendTerminal(settings);
        resolve(signal ?? code ?? 1);
      }),
    );
  }

  async stop(): Promise<void> {
    this.child.kill("SIGTERM");
    const timer = setTimeout(() => this.child.kill("SIGKILL"), PATIENCE_MS);
    await this.ending;
    clearTimeout(timer);
  }
}

import { statSync } from "node:fs";
import { constants } from "node:os";
import { resolve } from "node:path";
import { UsageError } from "../usage-error.js";
import type { Run } from "./run.js";

/** The path of the file that the user named. */
export function fileToRun(name: string | undefined): string {
  if (name === undefined) throw new UsageError("name the file to run");
  const file = resolve(name);
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  throw new UsageError(`there is no file ${JSON.stringify(name)}`);
}

/** Runs an app, one run at a time, until the user or a signal ends this process. */
export class Supervisor<AppRun extends Run> {
  run: AppRun;
  private isStopping = false;

  constructor(
    private readonly name: string,
    private readonly launch: () => AppRun,
  ) {
    this.run = this.start();
    // While the app runs, Ctrl-C is its own to answer.
    process.on("SIGINT", (signal) => this.run.hasEnded && this.quit(signal));
    process.on("SIGTERM", this.quit).on("SIGHUP", this.quit);
  }

  readonly restart = async (): Promise<void> => {
    if (this.isStopping) return;
    this.isStopping = true;
    await this.run.stop();
    this.isStopping = false;
    this.run = this.start();
  };

  private start(): AppRun {
    const run = this.launch();
    void run.ending.then((ending) => {
      if (this.isStopping) return;
      if (ending === "SIGINT") return this.quit(ending);
      const how = ending === 0 ? "ended" : `failed (${ending})`;
      console.error(`${this.name} ${how}. Save to run it again, or press Ctrl-C.`);
    });
    return run;
  }

  private readonly quit = async (signal: NodeJS.Signals): Promise<void> => {
    this.isStopping = true;
    // A restart that was under way has begun another run by now.
    while (!this.run.hasEnded) await this.run.stop();
    process.exit(128 + constants.signals[signal]);
  };
}

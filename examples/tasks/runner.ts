import { Store } from "../store.js";
import { type Child, type Command, startChild } from "./child.js";
import { Output } from "./output.js";

/** How long a command has to end of its own accord once it is asked to, in milliseconds. */
const GRACE = 3000;

export interface Task {
  readonly title: string;
  readonly command: Command;
}

export interface Running {
  readonly task: Task;
  readonly startedAt: number;
  readonly output: Output;
  readonly child: Child;
}

export interface Result {
  readonly title: string;
  readonly outcome: "passed" | "failed" | "stopped";
  /** Why it failed: "status 2", say, or "SIGSEGV". */
  readonly reason: string | undefined;
  readonly milliseconds: number;
  /** What it printed, if that is to be shown. */
  readonly lines: string[];
}

export interface Progress {
  readonly total: number;
  readonly running: readonly Running[];
  /** In the order in which they ended. */
  readonly results: readonly Result[];
  readonly isStopping: boolean;
  readonly isOver: boolean;
}

export interface RunnerOptions {
  /** How many tasks run at once. */
  readonly jobs: number;
  /** Keeps the output of tasks that pass as well. */
  readonly isVerbose?: boolean;
}

/** Runs tasks a few at a time. It knows nothing of React, which reads it as an external store. */
export class Runner extends Store {
  progress: Progress;

  constructor(
    private readonly tasks: readonly Task[],
    private readonly options: RunnerOptions,
  ) {
    super();
    const total = tasks.length;
    this.progress = { total, running: [], results: [], isStopping: false, isOver: false };
  }

  async run(): Promise<void> {
    const waiting = [...this.tasks];
    const work = async (): Promise<void> => {
      for (let task = waiting.shift(); task && !this.progress.isStopping; task = waiting.shift()) {
        await this.runTask(task);
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.options.jobs, waiting.length) }, work));
    this.update({ isOver: true });
  }

  /** Starts no more tasks and asks those that are running to end. The second time, it insists. */
  readonly stop = (): void => {
    if (this.progress.isOver) return;
    this.signalAll(this.progress.isStopping ? "SIGKILL" : "SIGTERM");
    this.update({ isStopping: true });
    setTimeout(this.kill, GRACE).unref();
  };

  /** For when there is no time to wait. */
  readonly kill = (): void => this.signalAll("SIGKILL");

  private signalAll(signal: NodeJS.Signals): void {
    for (const { child } of this.progress.running) child.kill(signal);
  }

  private async runTask(task: Task): Promise<void> {
    const output = new Output();
    const child = startChild(task.command, (text) => output.append(text));
    const running = { task, startedAt: performance.now(), output, child };
    this.update({ running: [...this.progress.running, running] });

    const reason = await child.ended;
    const { isStopping } = this.progress;
    // What the command started may have outlived it.
    if (isStopping) child.kill("SIGKILL");
    const outcome = isStopping ? "stopped" : reason === undefined ? "passed" : "failed";
    const result: Result = {
      title: task.title,
      outcome,
      reason,
      milliseconds: performance.now() - running.startedAt,
      lines: outcome === "failed" || this.options.isVerbose ? output.lines() : [],
    };
    this.update({
      running: this.progress.running.filter((other) => other !== running),
      results: [...this.progress.results, result],
    });
  }

  private update(changes: Partial<Progress>): void {
    this.progress = { ...this.progress, ...changes };
    this.notify();
  }
}

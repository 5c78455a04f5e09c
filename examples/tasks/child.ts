import { spawn } from "node:child_process";
import { explain } from "../explain.js";

const HAS_GROUPS = process.platform !== "win32";
/** Something left in the background can hold the pipes open. It gets this many milliseconds. */
const LAST_WORDS_DELAY = 300;

/** A line for the shell, or a program and its arguments. */
export type Command = string | readonly [file: string, ...args: string[]];

export interface Child {
  /** Resolves with why it failed, or with undefined if it did not. */
  readonly ended: Promise<string | undefined>;
  /** Signals the command and all that it has started. */
  readonly kill: (signal: NodeJS.Signals) => void;
}

/** Starts `command` in a process group of its own, with no input. */
export function startChild(command: Command, onOutput: (text: string) => void): Child {
  const shell = typeof command === "string";
  // With one pipe for both, errors keep their place among the other lines.
  const [file, ...args] = shell ? [HAS_GROUPS ? `exec 2>&1; ${command}` : command] : command;
  const child = spawn(file, args, {
    shell,
    detached: HAS_GROUPS,
    stdio: ["ignore", "pipe", "pipe"],
  });
  // Out of file descriptors, a child has no pipes.
  const pipes = [child.stdout, child.stderr].filter(Boolean);
  for (const pipe of pipes) pipe.setEncoding("utf8").on("data", onOutput);

  const ended = new Promise<string | undefined>((resolve) => {
    child.on("error", (error) => resolve(explain(error)));
    child.on("close", (status, signal) => {
      resolve(status === 0 ? undefined : (signal ?? `status ${status}`));
    });
    child.on("exit", () => {
      setTimeout(() => {
        for (const pipe of pipes) pipe.destroy();
      }, LAST_WORDS_DELAY).unref();
    });
  });

  function kill(signal: NodeJS.Signals): void {
    try {
      if (child.pid !== undefined) process.kill(HAS_GROUPS ? -child.pid : child.pid, signal);
    } catch {
      // They have all ended already.
    }
  }
  return { ended, kill };
}

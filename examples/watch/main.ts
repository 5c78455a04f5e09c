import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../usage-error.js";
import { Run } from "./run.js";
import { projectOf, watchSources } from "./sources.js";

export const usage: string = `Usage: react-curses watch FILE [ARGUMENT...]

Runs FILE with Node, and again whenever a JavaScript or TypeScript file of its
project is saved. TypeScript and JSX need the tsx package.

When the app has ended, Ctrl-C stops the watch.`;

export const ownArgumentCount: number = 1;

function loaderFor(file: string): string[] {
  if (/\.[cm]?js$/.test(file)) return [];
  try {
    return ["--import", pathToFileURL(createRequire(file).resolve("tsx")).href];
  } catch {
    throw new UsageError("TypeScript and JSX need the tsx package: run `npm install -D tsx`");
  }
}

export async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) throw new UsageError("name the file to run");
  const file = resolve(name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`there is no file ${JSON.stringify(name)}`);
  }
  const command = [...loaderFor(file), file, ...args];
  let isStopping = false;
  let run = start();

  function start(): Run {
    const started = new Run(command);
    void started.ending.then((ending) => {
      if (isStopping) return;
      if (ending === "SIGINT") return quit(ending);
      const how = ending === 0 ? "ended" : `failed (${ending})`;
      console.error(`${name} ${how}. Save to run it again, or press Ctrl-C.`);
    });
    return started;
  }

  async function restart(): Promise<void> {
    if (isStopping) return;
    isStopping = true;
    await run.stop();
    isStopping = false;
    run = start();
  }

  async function quit(signal: NodeJS.Signals): Promise<void> {
    isStopping = true;
    // A restart that was under way has begun another run by now.
    while (!run.hasEnded) await run.stop();
    process.exit(128 + constants.signals[signal]);
  }

  watchSources(projectOf(file), restart);
  // While the app runs, Ctrl-C is its own to answer.
  process.on("SIGINT", (signal) => run.hasEnded && quit(signal));
  process.on("SIGTERM", quit).on("SIGHUP", quit);
}

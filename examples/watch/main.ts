import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { UsageError } from "../usage-error.js";
import { Run } from "./run.js";
import { projectOf, watchSources } from "./sources.js";
import { fileToRun, Supervisor } from "./supervisor.js";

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
  const file = fileToRun(name);
  const command = [...loaderFor(file), file, ...args];
  const supervisor = new Supervisor(name, () => new Run(command));
  watchSources(projectOf(file), supervisor.restart);
}

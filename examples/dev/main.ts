import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { UsageError } from "../usage-error.js";
import { projectOf, watchSources } from "../watch/sources.js";
import { fileToRun, Supervisor } from "../watch/supervisor.js";
import { SwappingRun } from "./swapping-run.js";

export const usage: string = `Usage: react-curses dev FILE [ARGUMENT...]

Runs FILE, and swaps in the components that you edit, which keep their state.
An edit that cannot be swapped restarts the app. Errors show over the app.
It needs the react-refresh and oxc-transform packages.

F8 shows the console's output, and F9 the cost of each frame.
REACT_CURSES_DEV_KEYS="ctrl+o ctrl+p" names two other keys.
When the app has ended, Ctrl-C stops the command.`;

export const ownArgumentCount: number = 1;

const PACKAGES = ["react-refresh", "oxc-transform"];

function findPackage(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(`${name}/package.json`);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === "ERR_PACKAGE_PATH_NOT_EXPORTED" ? createRequire(from).resolve(name) : undefined;
  }
}

/** The program that runs the app. It has to come from the copy of the library that the app uses. */
function findRunner(file: string): string {
  const library = findPackage("react-curses", file);
  const missing = PACKAGES.filter((name) => findPackage(name, library ?? file) === undefined);
  if (library === undefined) missing.unshift("react-curses");
  if (library === undefined || missing.length > 0) {
    throw new UsageError(`run \`npm install -D ${missing.join(" ")}\` first`);
  }
  const runner = join(dirname(library), "dist/dev.js");
  if (existsSync(runner)) return runner;
  throw new UsageError(`the react-curses in ${dirname(library)} is too old, or is not built`);
}

export async function main([name, ...args]: string[]): Promise<void> {
  const file = realpathSync(fileToRun(name));
  const command = [findRunner(file), file, ...args];
  const loaded = new Set<string>();
  const roots: string[] = [];

  /** An app may import from another package of its workspace. */
  function follow(path: string): void {
    loaded.add(path);
    if (roots.some((root) => path.startsWith(root + sep))) return;
    roots.push(projectOf(path));
    watchSources(projectOf(path), onSave, loaded);
  }

  async function onSave(): Promise<void> {
    const { run } = supervisor;
    if (!(await run.swap()) && run === supervisor.run) await supervisor.restart();
  }

  follow(file);
  const supervisor = new Supervisor(name, () => new SwappingRun(command, follow));
}

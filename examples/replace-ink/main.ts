import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { refuseArguments } from "../arguments.js";
import { explain } from "../explain.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { apply, type Change, revert } from "./changes.js";
import { type Manager, openProject, type Project } from "./project.js";
import { readStandIn, removeStandIn, STAND_IN, writeStandIn } from "./stand-in.js";
import { wishesFor } from "./wishes.js";

export const usage = `Usage: react-curses replace-ink [--undo] [--no-install]

Makes "ink" stand for react-curses/ink, in the app in this folder and in all its
dependencies. It edits package.json, adds the folder ${STAND_IN}, and installs.

Options:
  --undo        Put Ink back
  --no-install  Leave the install to you`;

function report(changes: readonly Change[], isUndone: boolean): void {
  for (const { path, before, after } of changes) {
    if (after === "{}") continue;
    const [from, to] = isUndone ? [after, before] : [before, after];
    const what = from && to ? `${from} is now ${to}` : to ? `added ${to}` : `removed ${from}`;
    console.log(`package.json: ${path.join(".")}: ${what}`);
  }
}

function replace(folder: string, project: Project): void {
  const earlier = readStandIn(folder) ?? [];
  const [text, changes] = apply(project.text, wishesFor(folder, project));
  // The record goes first, so that no edit is ever without its way back.
  writeStandIn(folder, [...earlier, ...changes]);
  writeFileSync(join(folder, "package.json"), text);
  if (earlier.length === 0) console.log(`${STAND_IN}/: added a package named ink. Commit it.`);
  else if (changes.length === 0) console.log("Ink has been replaced already.");
  report(changes, false);
}

function undo(folder: string, project: Project): void {
  const changes = readStandIn(folder);
  if (changes === undefined) throw new UsageError(`nothing to undo: there is no ${STAND_IN} here`);
  const [text, reverted] = revert(project.text, changes);
  writeFileSync(join(folder, "package.json"), text);
  removeStandIn(folder);
  console.log(`${STAND_IN}/: removed`);
  report(reverted, true);
}

function install(folder: string, manager: Manager): void {
  // Where CI is set, pnpm would refuse to change its lockfile.
  const command = `${manager} install${manager === "pnpm" ? " --no-frozen-lockfile" : ""}`;
  console.log(`Running ${command}`);
  const { status } = spawnSync(command, { cwd: folder, stdio: "inherit", shell: true });
  if (status !== 0) throw new UsageError(`"${command}" failed. The changes above are still there`);
}

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, {
    undo: { type: "boolean" },
    "no-install": { type: "boolean" },
  });
  refuseArguments(positionals);
  const folder = process.cwd();
  const project = openProject(folder);
  try {
    (values.undo ? undo : replace)(folder, project);
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    throw path === undefined ? error : new UsageError(`cannot change ${path}: ${explain(error)}`);
  }
  if (values["no-install"]) console.log(`Now run: ${project.manager} install`);
  else install(folder, project.manager);
}

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { refuseArguments } from "../arguments.js";
import { explain } from "../explain.js";
import { copyLibrary, LIBRARY_FOLDER } from "../new/library.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { apply, type Change, revert } from "./changes.js";
import { keepLockfile, PNPM_FILE, PNPM_LOCK, removeOverrides, restoreLockfile } from "./pnpm.js";
import { type Manager, openProject, type Project } from "./project.js";
import { replacementFor } from "./replacement.js";
import { readStandIn, removeStandIn, STAND_IN, writeStandIn } from "./stand-in.js";

export const usage = `Usage: react-curses replace-ink [--undo] [--no-install] [FOLDER]

Makes "ink" stand for react-curses/ink, in an app and in all its dependencies.
It edits package.json, adds the folder ${STAND_IN}, and installs. An app that
has no react-curses gets a copy of this one, in ${LIBRARY_FOLDER}.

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

function removeLibrary(path: string): void {
  rmSync(path, { recursive: true, force: true });
  const around = dirname(path);
  if (existsSync(around) && readdirSync(around).length === 0) rmdirSync(around);
}

function addLibrary(path: string): void {
  try {
    copyLibrary(path);
  } catch (error) {
    removeLibrary(path);
    throw error;
  }
  console.log(`${LIBRARY_FOLDER}/: added a copy of the library. Commit it.`);
}

function replace(folder: string, project: Project): void {
  const earlier = readStandIn(folder) ?? [];
  const { wishes, pnpmText, lacksLibrary } = replacementFor(folder, project);
  const [text, changes] = apply(project.text, wishes);
  if (lacksLibrary) addLibrary(join(folder, LIBRARY_FOLDER));
  // The record goes first, so that no edit is ever without its way back.
  writeStandIn(folder, [...earlier, ...changes]);
  if (project.manager === "pnpm" && earlier.length === 0) keepLockfile(folder);
  writeFileSync(join(folder, "package.json"), text);
  if (earlier.length === 0) console.log(`${STAND_IN}/: added a package named ink. Commit it.`);
  else if (changes.length === 0) console.log("Ink has been replaced already.");
  report(changes, false);
  if (pnpmText === undefined) return;
  writeFileSync(join(folder, PNPM_FILE), pnpmText);
  console.log(`${PNPM_FILE}: overrides ink and react`);
}

function undo(folder: string, project: Project): void {
  const changes = readStandIn(folder);
  if (changes === undefined) throw new UsageError(`nothing to undo: there is no ${STAND_IN} here`);
  const [text, reverted] = revert(project.text, changes);
  writeFileSync(join(folder, "package.json"), text);
  if (restoreLockfile(folder)) console.log(`${PNPM_LOCK}: put back as it was before`);
  removeStandIn(folder);
  console.log(`${STAND_IN}/: removed`);
  report(reverted, true);
  if (removeOverrides(folder)) console.log(`${PNPM_FILE}: removed the overrides of ink and react`);
  if (reverted.some(({ path }) => path.at(-1) === "react-curses")) {
    removeLibrary(join(folder, LIBRARY_FOLDER));
    console.log(`${LIBRARY_FOLDER}/: removed`);
  }
}

function installCommand(manager: Manager, isUndone: boolean): string {
  // A plain install would keep the link to the stand-in, if its version suits the app.
  if (manager === "npm" && isUndone) return "npm update ink";
  // Where CI is set, pnpm would refuse to change its lockfile.
  return `${manager} install${manager === "pnpm" ? " --no-frozen-lockfile" : ""}`;
}

function install(folder: string, command: string): void {
  console.log(`Running ${command}`);
  const { status } = spawnSync(command, { cwd: folder, stdio: "inherit", shell: true });
  if (status !== 0) throw new UsageError(`"${command}" failed. The changes above are still there`);
}

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, {
    undo: { type: "boolean" },
    "no-install": { type: "boolean" },
  });
  const [named = ".", ...others] = positionals;
  refuseArguments(others);
  const folder = resolve(process.cwd(), named);
  const project = openProject(folder);
  try {
    (values.undo ? undo : replace)(folder, project);
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    throw path === undefined ? error : new UsageError(`cannot change ${path}: ${explain(error)}`);
  }
  const command = installCommand(project.manager, values.undo === true);
  if (values["no-install"]) console.log(`Now run: ${command}`);
  else install(folder, command);
}

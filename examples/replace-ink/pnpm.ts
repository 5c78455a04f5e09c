// The files of pnpm. From version 11, it reads no overrides from package.json.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../usage-error.js";
import { type Project, readIfThere } from "./project.js";
import { STAND_IN } from "./stand-in.js";

export const PNPM_FILE = "pnpm-workspace.yaml";
export const PNPM_LOCK = "pnpm-lock.yaml";

const KEPT_LOCK = join(STAND_IN, "lockfile-before.yaml");
/** Ends each line that we add, so that it can be found again. */
const MARK = " # react-curses replace-ink";
const HEADING = /^["']?overrides["']?\s*:/;

const newlineOf = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");
const ownLinesOf = (text: string): string[] =>
  text.split(newlineOf(text)).filter((line) => !line.endsWith(MARK));

/** Whether the overrides of a pnpm project belong in that file. Any there hide those of package.json. */
export function usesPnpmFile(folder: string, { text }: Project): boolean {
  const lines = readIfThere(join(folder, PNPM_FILE)).split("\n");
  if (lines.some((line) => HEADING.test(line))) return true;
  const version =
    /"packageManager"\s*:\s*"pnpm@(\d+)/.exec(text)?.[1] ??
    spawnSync("pnpm --version", { cwd: folder, shell: true, encoding: "utf8" }).stdout;
  return !(Number.parseInt(version, 10) < 11);
}

/** The text of the file, with `overrides` added to it. */
export function withOverrides(folder: string, overrides: Record<string, string>): string {
  const text = readIfThere(join(folder, PNPM_FILE));
  const lines = ownLinesOf(text);
  let at = lines.findIndex((line) => HEADING.test(line));
  if (at < 0) {
    at = lines.at(-1) === "" ? lines.length - 1 : lines.length;
    lines.splice(at, 0, `overrides:${MARK}`);
  }
  const rest = lines.slice(at + 1).filter((line) => !/^\s*(#|$)/.test(line));
  const end = rest.findIndex((line) => /^\S/.test(line));
  const entries = end < 0 ? rest : rest.slice(0, end);
  if (!/:\s*(#.*)?$/.test(lines[at]) || /^\s*\{/.test(entries[0] ?? "")) {
    throw new UsageError(`the overrides of ${PNPM_FILE} are in braces. Give each its own line`);
  }
  const indent = /^\s+/.exec(entries[0] ?? "")?.[0] ?? "  ";
  const added = Object.entries(overrides).map(([name, range]) => {
    if (entries.some((entry) => new RegExp(`^\\s+["']?${name}["']?\\s*:`).test(entry))) {
      throw new UsageError(`${PNPM_FILE} overrides ${name} already. Take that line out`);
    }
    return `${indent}${name}: ${JSON.stringify(range)}${MARK}`;
  });
  return lines.toSpliced(at + 1, 0, ...added).join(newlineOf(text));
}

/** Takes our overrides out of the file, and tells if it had any. */
export function removeOverrides(folder: string): boolean {
  const path = join(folder, PNPM_FILE);
  const text = readIfThere(path);
  // The heading stays if the user has since put entries of their own under it.
  const kept = text.replace(
    new RegExp(`^overrides:${MARK}(?=(?:\\r?\\n.*${MARK})*\\r?\\n +(?!.*${MARK})\\S)`, "m"),
    "overrides:",
  );
  const rest = ownLinesOf(kept).join(newlineOf(text));
  if (rest === text) return false;
  if (rest === "") rmSync(path);
  else writeFileSync(path, rest);
  return true;
}

/** Without the overrides, pnpm refuses a lockfile that was made with them, so the old one is kept. */
export function keepLockfile(folder: string): void {
  writeFileSync(join(folder, KEPT_LOCK), readIfThere(join(folder, PNPM_LOCK)));
}

/** Tells if one had been kept. */
export function restoreLockfile(folder: string): boolean {
  const [kept, lock] = [join(folder, KEPT_LOCK), join(folder, PNPM_LOCK)];
  if (!existsSync(kept)) return false;
  const text = readIfThere(kept);
  if (text === "") rmSync(lock, { force: true });
  else writeFileSync(lock, text);
  rmSync(kept);
  return true;
}

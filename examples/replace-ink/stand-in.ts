// The local package named `ink`. No package manager can make a name stand for a subpath.
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../usage-error.js";
import type { Change } from "./changes.js";
import { parseObject, readIfThere } from "./project.js";

export const STAND_IN = "ink-on-curses";

const SOURCE = 'export * from "react-curses/ink";\n';
const FILES = ["index.js", "index.d.ts", "package.json"];

/** The changes that came with the stand-in in `folder`; undefined if there is none. */
export function readStandIn(folder: string): Change[] | undefined {
  if (!existsSync(join(folder, STAND_IN))) return undefined;
  const name = `${STAND_IN}/package.json`;
  const { undo } = parseObject(readIfThere(join(folder, name)) || "{}", name);
  if (Array.isArray(undo)) return undo;
  throw new UsageError(`${STAND_IN} is in the way, and this command did not make it`);
}

export function writeStandIn(folder: string, undo: readonly Change[]): void {
  const manifest = {
    name: "ink",
    version: "8.0.0",
    description: "Stands for react-curses/ink. `react-curses replace-ink --undo` removes it.",
    private: true,
    type: "module",
    main: "./index.js",
    exports: { types: "./index.d.ts", default: "./index.js" },
    undo,
  };
  mkdirSync(join(folder, STAND_IN), { recursive: true });
  for (const name of FILES) {
    const text = name === "package.json" ? `${JSON.stringify(manifest, null, 2)}\n` : SOURCE;
    writeFileSync(join(folder, STAND_IN, name), text);
  }
}

/** Leaves the folder if the user has put anything else in it. */
export function removeStandIn(folder: string): void {
  const path = join(folder, STAND_IN);
  for (const name of FILES) rmSync(join(path, name), { force: true });
  if (readdirSync(path).length === 0) rmdirSync(path);
}

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

/** What the compiler prints for a project, given as its folder or its config file, and its status. */
export function typeCheck(project: string) {
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "-p", project];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  return { stdout, status };
}

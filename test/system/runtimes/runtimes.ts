import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { otherNode } from "../../../scripts/other-nodes.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** A program among this folder's packages. The first call installs them. */
function packaged(path: string): string {
  const program = here(`node_modules/${path}`);
  const install = ["ci", "--ignore-scripts", "--no-bin-links"];
  if (!existsSync(program)) execFileSync("npm", install, { cwd: here(".") });
  return program;
}

const DENO_RUN = ["run", "--allow-all", "--no-config", "--quiet"];

/** For each runtime, the words that make it run a file. */
export const RUNTIMES: Record<string, () => string[]> = {
  "node-oldest": () => [otherNode("oldest")],
  "node-newest": () => [otherNode("newest")],
  bun: () => [packaged("@oven/bun-linux-x64/bin/bun"), "--no-install"],
  deno: () => [packaged("@deno/linux-x64-glibc/deno"), ...DENO_RUN],
};

/** Installs them before any test runs, since test files run side by side. */
export function setup(): void {
  for (const command of Object.values(RUNTIMES)) command();
}

/** Which of `RUNTIMES` this test project is for; undefined for the Node that runs the tests. */
export const RUNTIME = process.env.TEST_RUNTIME;

/** The variables that make a shell's `$NODE` the runtime that this test project is for. */
export function runtimeEnv(): Record<string, string> {
  if (RUNTIME === undefined) return {};
  return {
    NODE: RUNTIMES[RUNTIME]().join(" "),
    DENO_DIR: here("../../../.cache/deno"),
    // Neither Deno nor Bun may go to the network.
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
}

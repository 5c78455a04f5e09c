import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Each runtime's program among this folder's packages, and the words that make it run a file. */
export const RUNTIMES: Record<string, string[]> = {
  "node-oldest": ["node-oldest/bin/node"],
  "node-newest": ["node-newest/bin/node"],
  bun: ["@oven/bun-linux-x64/bin/bun", "--no-install"],
  deno: ["@deno/linux-x64-glibc/deno", "run", "--allow-all", "--no-config", "--quiet"],
};

/** Which of `RUNTIMES` this test project is for; undefined for the Node that runs the tests. */
export const RUNTIME = process.env.TEST_RUNTIME;

/** The variables that make a shell's `$NODE` the runtime that this test project is for. */
export function runtimeEnv(): Record<string, string> {
  if (RUNTIME === undefined) return {};
  const [program, ...words] = RUNTIMES[RUNTIME];
  const path = here(`node_modules/${program}`);
  if (!existsSync(path)) throw new Error(`No ${RUNTIME}: run \`npm ci --prefix ${here(".")}\`.`);
  return {
    NODE: [path, ...words].join(" "),
    DENO_DIR: here("../../../.cache/deno"),
    // Neither Deno nor Bun may go to the network.
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
}

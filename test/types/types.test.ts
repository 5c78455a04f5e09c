import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("right props compile, and a wrong name or value does not", () => {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "test/types"];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { bundle } from "../../support/pty.js";

const program = bundle(new URL("programs/long-run.tsx", import.meta.url));

test.concurrent.each([
  [100_000, 10],
  [20_000, 500],
])("memory levels off in development over %d frames of %d new characters", async (...sizes) => {
  const args = ["--expose-gc", program, ...sizes.map(String)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: {} });
  const [early, , , late] = stdout.split("\n").map(Number);
  expect(late - early).toBeLessThan(2 ** 20);
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { readPs } from "../../../examples/top/read-ps.js";
import { systemSampler } from "../../../examples/top/sampler.js";
import { bundle, runInPty } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";

const CLI = bundle(new URL("../../../examples/cli.ts", import.meta.url));

function runPiped(args: string[], cwd = scratchFolder()) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  onTestFinished(() => void child.kill());
  const ended = Promise.all([once(child, "exit"), text(child.stdout)]);
  return { child, ended: ended.then(([[status], output]) => ({ status, output })) };
}

test("top agrees with ps about this process", async () => {
  const [fromPs, sampled] = [await readPs(), (await systemSampler()()).processes].map((all) =>
    all.find(({ pid }) => pid === process.pid),
  );
  expect(fromPs).toMatchObject({ parent: process.ppid, command: sampled?.command });
  expect(Math.abs((fromPs?.time ?? 0) - (sampled?.time ?? 99))).toBeLessThan(3);
});

test("files gives the editor the terminal, and takes it back", async () => {
  const env = { EDITOR: "echo Type:; head -n 1 >" };
  const pty = runInPty(CLI, ["files"], { cwd: scratchFolder({ note: "old" }), env });
  await pty.waitFor("old");
  pty.type("e");
  await pty.waitFor("Type:");
  pty.type("quite new\r");
  await pty.waitFor(/│ quite new.*q quit/s);
  pty.type("q");
  expect(await pty.exited()).toBe(0);
});

test("into a pipe, files lists and top prints one screen", async () => {
  const listing = await runPiped(["files"], scratchFolder({ a: "", "b/c": "" })).ended;
  expect(listing).toEqual({ status: 0, output: "b/\na\n" });
  const { status, output } = await runPiped(["top"]).ended;
  expect([status, output]).toEqual([0, expect.stringMatching(/^[^\x1b]*PID.*COMMAND[^\x1b]*$/)]);
});

test("the exit status of tasks is that of its commands", async () => {
  expect(await runPiped(["tasks", "true", "true"]).ended).toMatchObject({ status: 0 });
  expect(await runPiped(["tasks", "true", "false"]).ended).toMatchObject({ status: 1 });
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("%s for tasks reaches its commands", async (signal, status) => {
  const cwd = scratchFolder();
  const command = "trap 'touch told; exit' TERM; sleep 600 & touch started; wait";
  const { child, ended } = runPiped(["tasks", command], cwd);
  await vi.waitUntil(() => existsSync(join(cwd, "started")), { timeout: 60_000 });
  child.kill(signal);
  expect(await ended).toEqual({ status, output: expect.stringMatching(/1 stopped\n$/) });
  expect(existsSync(join(cwd, "told"))).toBe(true);
});

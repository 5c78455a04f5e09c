import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanup, render, type TestOptions } from "react-curses/testing";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import type { Command } from "../../examples/tasks/child.js";
import { main } from "../../examples/tasks/main.js";
import { Output, progressIn } from "../../examples/tasks/output.js";
import { hasPassed, reportAsText } from "../../examples/tasks/report.js";
import { Runner } from "../../examples/tasks/runner.js";
import { Tasks } from "../../examples/tasks/tasks.js";
import { systemSampler } from "../../examples/top/sampler.js";
import { scratchFolder } from "../support/scratch.js";

afterEach(cleanup);

const PATIENT = { timeout: 60_000 };

function runnerFor(commands: Record<string, Command>, jobs: number) {
  const tasks = Object.entries(commands).map(([title, command]) => ({ title, command }));
  const runner = new Runner(tasks, { jobs });
  onTestFinished(runner.stop);
  onTestFinished(runner.kill);
  return runner;
}

function start(commands: Record<string, Command>, jobs: number, options?: TestOptions) {
  const runner = runnerFor(commands, jobs);
  const app = render(<Tasks runner={runner} />, { inline: true, exitOnCtrlC: false, ...options });
  void runner.run();
  return { ...app, runner, shows: (text: string | RegExp) => app.waitFor(text, PATIENT) };
}

test("runs so many at once, with their progress, and shows the output of failures", async () => {
  const gate = join(scratchFolder(), "gate");
  const wait = `until [ -e '${gate}' ]; do sleep 0.02; done`;
  const app = start(
    {
      build: `printf '10%%\\r40%%'; ${wait}`,
      check: `echo looking; ${wait}; echo wrong >&2; echo sorry; exit 3`,
      later: "echo unseen",
    },
    2,
  );
  await app.shows(/build .*█.* 40%.*\n.*check +looking.*\n0\/3.*q stop/);
  expect(app.lastFrame()).not.toContain("later");
  writeFileSync(gate, "");
  await app.waitUntilExit();
  expect(app.lastFrame()).toMatch(/✗ check \(status 3, .*s\)\n│ looking\n│ wrong\n│ sorry\n/);
  expect(app.lastFrame()).toMatch(/✓ later.*2 passed, 1 failed$/s);
  expect(app.lastFrame()).not.toContain("unseen");
  expect(hasPassed(app.runner.progress)).toBe(false);
});

test("Ctrl-C ends the commands and their children, and a second kills the stubborn", async () => {
  const file = join(scratchFolder(), "pids");
  const leave = `sleep 600 >/dev/null 2>&1 & echo $! >> '${file}'`;
  const app = start(
    {
      parent: `trap '' TERM; ${leave}; trap - TERM; echo one; wait`,
      stubborn: `trap '' TERM; ${leave}; echo two; wait`,
      never: "true",
    },
    2,
  );
  await app.shows(/one.*two/s);
  await app.press("ctrl+c");
  await app.shows("parent (stopped");
  await app.press("ctrl+c");
  await app.waitUntilExit();
  expect(app.lastFrame()).toContain("2 stopped, 1 not started");
  const pids = readFileSync(file, "utf8").trim().split("\n").map(Number);
  expect(pids).toHaveLength(2);
  await vi.waitFor(async () => {
    const { processes } = await systemSampler()();
    expect(processes.filter(({ pid, state }) => pids.includes(pid) && state !== "Z")).toEqual([]);
  }, PATIENT);
});

test("at 20 by 5 it counts the commands that there is no room for", async () => {
  const commands = Object.fromEntries([..."abcdef"].map((title) => [title, "sleep 600"]));
  const app = start(commands, 6, { rows: 5, columns: 20 });
  await app.shows(/^. a .*\n. b .*\n. c .*\n +and 3 more\n0\/6 .*q stop$/);
  await app.press("q");
  await app.shows("6 stopped");
});

test("a log gets whole lines of plain text", async () => {
  const long = "x".repeat(200);
  const runner = runnerFor(
    {
      reads: "cat",
      loud: `printf '\\033[31m${long}\\033[m\\r\\n1\\r2\\n'; false`,
      killed: "kill -9 $$",
      absent: ["/no/such/program"],
    },
    1,
  );
  const lines: string[] = [];
  reportAsText(runner, (line) => lines.push(line.replace(/[\d.]+s\)/, "TIME)")));
  await runner.run();
  expect(lines).toEqual([
    "ok   reads (TIME)",
    "FAIL loud (status 1, TIME)",
    `     ${long}`,
    "     2",
    "FAIL killed (SIGKILL, TIME)",
    "FAIL absent (no such file or directory, TIME)",
    "1 passed, 3 failed",
  ]);
});

test("of a flood of output the end is kept, and the rest is counted", () => {
  const output = new Output();
  for (let number = 1; number <= 100_000; number++) output.append(`${number}\n`);
  const [note, first, ...rest] = output.lines();
  expect(note).toBe(`(${Number(first) - 1} earlier lines are not shown)`);
  expect(rest.at(-1)).toBe("100000");
  expect(rest.length).toBeLessThan(30_000);
});

test.each([
  ["[ 42%] Building", 42],
  ["[3/8] Linking", 37.5],
  ["12.5 % done", 12.5],
  ["up 250%", undefined],
  ["[0/0]", undefined],
  ["on 12/31", undefined],
])("%j means progress of %s", (line, percent) => {
  expect(progressIn(line)).toBe(percent);
});

test.each([
  [["-j", "0", "true"], "--jobs needs"],
  [["true", " "], "a command is empty"],
  [["ls", "-l"], "Unknown option '-l'"],
])("refuses %j", async (args, message) => {
  await expect(main(args)).rejects.toThrow(message);
});

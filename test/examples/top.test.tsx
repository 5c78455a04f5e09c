import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanup, render, type TestOptions } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { main } from "../../examples/top/main.js";
import type { Process } from "../../examples/top/process.js";
import { procReader } from "../../examples/top/read-proc.js";
import { parsePs } from "../../examples/top/read-ps.js";
import { type Sample, systemSampler } from "../../examples/top/sampler.js";
import { Top } from "../../examples/top/top.js";
import { scratchFolder } from "../support/scratch.js";

afterEach(cleanup);

const COMMON = { parent: 1, user: "root", state: "S" };
const PROCESSES: Process[] = [
  { ...COMMON, pid: 1, cpu: 0, time: 7300, memory: 2 ** 20, command: "init" },
  { ...COMMON, pid: 20, cpu: 9.5, time: 5, memory: 2 ** 30, command: "browser", user: "ada" },
  {
    ...COMMON,
    pid: 300,
    cpu: 80,
    time: 65,
    memory: 2 ** 25,
    command: `cc ${"-O2 ".repeat(30)}z.c`,
  },
];
const FIRST: Sample = {
  processes: PROCESSES,
  cpu: 50,
  cores: 4,
  usedMemory: 2 ** 31,
  totalMemory: 2 ** 33,
  load: [1, 0.5, 0.25],
  uptime: 90_000,
};

/** Each later sample waits for the test to give it. */
function start(options?: TestOptions) {
  const waiting: ((sample: Sample | Promise<Sample>) => void)[] = [];
  const sampler = () => new Promise<Sample>((resolve) => waiting.push(resolve));
  const app = render(<Top first={FIRST} sampler={sampler} delay={1} />, options);
  async function deliver(next: () => Sample | Promise<Sample>) {
    await vi.waitFor(() => expect(waiting).not.toEqual([]), { timeout: 60_000, interval: 2 });
    waiting.shift()?.(next());
    await app.settle();
  }
  const pids = () => [...app.lastFrame().matchAll(/^ *(\d+) \w/gm)].map(([, pid]) => Number(pid));
  return { ...app, deliver, pids };
}

test("shows the machine, and the busiest process first", () => {
  const frame = start().lastFrame();
  expect(frame).toMatch(/CPU 50% of 4 cores.*Memory 2.0G of 8.0G.*1.00 0.50 0.25.*1d 1h/s);
  expect(frame).toMatch(/300 root +S +80.0 +32M +1:05 cc .*\n +20 ada.*\n +1 root.* 2h01 init/);
});

test.each([
  ["m", [20, 300, 1]],
  ["t", [1, 300, 20]],
  ["p", [1, 20, 300]],
  ["p !", [300, 20, 1]],
  ["m c", [300, 20, 1]],
])("%s sorts", async (keys, pids) => {
  const app = start();
  await app.press(...keys.split(" "));
  expect(app.pids()).toEqual(pids);
});

test("filters by command, user or id as it is typed", async () => {
  const app = start();
  await app.type("/ADA");
  expect(app.pids()).toEqual([20]);
  await app.press("ctrl+u");
  await app.type("300\n");
  expect(app.pids()).toEqual([300]);
  await app.type("/q");
  expect(app.lastFrame()).toContain("Nothing matches");
  await app.press("escape");
  expect(app.pids()).toHaveLength(3);
});

test("a new sample moves the rows under the cursor, and Enter shows a whole command", async () => {
  const app = start();
  await app.press("j");
  const processes = PROCESSES.map((one) => (one.pid === 1 ? { ...one, cpu: 99 } : one));
  await app.deliver(() => ({ ...FIRST, cpu: 100, processes }));
  expect(app.pids()).toEqual([1, 300, 20]);
  expect(app.lastFrame()).toMatch(/CPU 100%.*\n│ █ .*\n│.█ .*\n│██ /);
  await app.press("enter");
  expect(app.lastFrame()).toMatch(/Process 300.*z\.c/s);
  await app.press("q");
  expect(app.pids()).toHaveLength(3);
});

test("a failed sample is reported, and a pause holds the screen", async () => {
  const app = start();
  await app.deliver(() => Promise.reject(new Error("cannot run ps")));
  expect(app.lastFrame()).toContain("cannot run ps");
  await app.deliver(() => ({ ...FIRST, cpu: 7 }));
  expect(app.lastFrame()).not.toContain("cannot run ps");
  await app.deliver(() => app.press("space").then(() => FIRST));
  await app.waitFor(/CPU 7%.*paused/s);
});

test("at 20 by 5 it keeps the column that it sorts by", async () => {
  const app = start({ rows: 5, columns: 20 });
  expect(app.lastFrame()).toMatch(/^CPU 50%.*\n.*CPU% COMMAND\n +80.0 cc.*\n.*\nq quit/);
  await app.press("m");
  expect(app.lastFrame()).toMatch(/9.5 +1.0G br/);
});

test("reads /proc, odd names and vanished processes included", async () => {
  const stat = (ticks: number) =>
    `7 (a) R (\n) S 3 0 0 0 0 0 0 0 0 0 ${ticks} 100 0 0 0 0 1 0 9000 0`;
  const root = scratchFolder({
    uptime: "100.00 5.00",
    "7/stat": stat(100),
    "7/status": "Uid:\t1\t54321\t1\t1\nVmRSS:\t 2048 kB\n",
    "8/cmdline": "",
  });
  const read = procReader(root);
  const expected = { pid: 7, parent: 3, user: "54321", state: "S", memory: 2 ** 21 };
  expect(await read()).toEqual([{ ...expected, cpu: 20, time: 2, command: "[a) R (^J]" }]);
  writeFileSync(join(root, "uptime"), "102.00 5.00");
  writeFileSync(join(root, "7/stat"), stat(400));
  writeFileSync(join(root, "7/cmdline"), "run\0\x1b[2J\0");
  expect(await read()).toEqual([{ ...expected, cpu: 150, time: 5, command: "run ^[[2J" }]);
});

test("reads the times that ps prints on different systems", () => {
  const output = "  1  0 root Ss 0.5 12:03.50 10 /sbin/a  -b\n22 1 ada R+ 99.0 1-02:00:05 4 c\n";
  expect(parsePs(output)).toMatchObject([
    { pid: 1, state: "S", cpu: 0.5, time: 723.5, memory: 10_240, command: "/sbin/a  -b" },
    { pid: 22, parent: 1, user: "ada", time: 93_605 },
  ]);
});

test("finds this process on the real system", async () => {
  const { processes } = await systemSampler()();
  const own = processes.find(({ pid }) => pid === process.pid);
  expect(own?.parent).toBe(process.ppid);
  expect((own?.memory ?? 0) / process.memoryUsage.rss()).toBeCloseTo(1, 0);
});

test.each(["0", "soon", "1e9"])("refuses a delay of %s", async (delay) => {
  await expect(main(["-d", delay])).rejects.toThrow("--delay needs a number");
});

// Runs one scene in the pty that bench/pty.ts has opened. ncurses.c does the same in C.
import { openSync, readSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { ReactNode } from "react";
import type { SceneName } from "../scenes/content.js";
import { createScene, type Kit } from "../scenes/trees.js";

const BATCH_MS = 100;
/** Long enough for the replies to any queries. */
const SETTLE_MS = 300;

/** Mounts `element`, and calls `onFrame` whenever a frame has been written. */
type Mount = (element: ReactNode, onFrame: () => void) => unknown;

/**
 * With a count of frames as its second argument it marks each for checking. Else it times a batch
 * for each byte that it reads from the pipe that `BENCH_TURNS` names.
 */
export async function drive(
  kit: Kit,
  mount: Mount,
  allWritten = async (): Promise<void> => {},
): Promise<void> {
  const [name, checkedFrames] = process.argv.slice(2);
  const terminal = openSync("/dev/tty", "w");
  const mark = async (message: string | number = ""): Promise<void> => {
    await allWritten();
    writeSync(terminal, `\x1b]777;${message}\x07`);
  };
  const scene = createScene(name as SceneName, kit);
  let frame = 0;
  let wake = (): void => {};
  const step = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
      scene.show(++frame);
    });

  async function timeBatches(turns: number): Promise<void> {
    // What other threads do between two turns counts too.
    let before = process.cpuUsage();
    while (readSync(turns, Buffer.alloc(1)) > 0) {
      const [first, end] = [frame, performance.now() + BATCH_MS];
      while (performance.now() < end) await step();
      const { user, system } = process.cpuUsage(before);
      before = process.cpuUsage();
      await mark((user + system) / 1000 / (frame - first));
    }
  }

  let isSettled = false;
  wake = () => {
    isSettled = false;
  };
  await mount(scene.element, () => wake());
  while (!isSettled) {
    isSettled = true;
    await sleep(SETTLE_MS);
    // A timer that a long mount has held up may run before the mount's frame.
    await sleep(SETTLE_MS);
  }
  await mark();
  if (process.env.BENCH_TURNS) await timeBatches(openSync(process.env.BENCH_TURNS, "r"));
  while (frame < Number(checkedFrames)) {
    await step();
    // Some renderers report a frame just before they write it.
    await sleep(2);
    await mark();
  }
}

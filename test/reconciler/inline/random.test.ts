import { expect, test } from "vitest";
import { seeded } from "../../support/random.js";
import { RESIZING_TERMINALS } from "../../support/resizing-emulators.js";
import { RandomRun } from "./random-run.js";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0);
const SEEDS = Number(process.env.SEEDS ?? 12);
const STEPS = 30;

test.each(RESIZING_TERMINALS)(
  "whatever an app does on $name, each final line is there once, in order",
  async ({ Terminal, env }) => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      const emulator = new Terminal(10, 30, { answers: Terminal.name === "Emulator" });
      const run = new RandomRun(seeded(seed), emulator, env);
      for (let step = 0; step < STEPS; step++) {
        const where = `seed ${seed}, step ${step}: ${await run.step()}`;
        const { finalLines, frameLines } = run.read();
        expect(finalLines, where).toEqual(run.finalLines);

        const { frameRows, caretRow = frameRows.length - 1 } = run;
        const count = Math.min(frameRows.length, emulator.xterm.rows);
        const screen = emulator.lines();
        const shown = screen.slice(-count);
        const top = frameRows.indexOf(shown[0]);
        expect(shown, where).toEqual(frameRows.slice(top, top + count));
        expect(screen[emulator.cursor()[0]], where).toBe(frameRows[caretRow]);
        expect(frameLines.length - count, `${where}: stale rows`).toBe(run.pushedRows);
      }
      await run.exit();
      const { finalLines, frameLines } = run.read();
      expect(finalLines, `seed ${seed}`).toEqual(run.finalLines);
      expect(frameLines.slice(run.pushedRows), `seed ${seed}`).toEqual(run.frameRows);
    }
  },
  Math.max(60_000, SEEDS * 2000),
);

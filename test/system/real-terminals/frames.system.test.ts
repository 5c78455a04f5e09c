import { test } from "vitest";
import { FAULTS } from "./faults.js";
import { type Launched, launch, program } from "./launch.js";
import { DISPLAYS, ROWS } from "./terminals.js";

const FRAMES = program("frames.ts");
/** Set `TERMINAL_SEEDS` to two numbers, such as "100 200", for a longer run. */
const [FIRST_SEED, LAST_SEED] = (process.env.TERMINAL_SEEDS ?? "1 20").split(" ").map(Number);
const SEEDS = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, i) => `${FIRST_SEED + i}`);

/** Waits until both terminals show `mark`, and the same picture. */
function agreement(pair: Launched[], mark: string, run: string) {
  let pictures = pair.map(({ desktop }) => desktop.picture());
  let [looks, redrawAt] = [0, 1];
  const agree = async () => {
    pictures = pair.map(({ desktop }) => desktop.picture());
    if (pair.some(({ colorAt }, i) => colorAt(pictures[i], ROWS - 1, 1) !== mark)) return false;
    // The first look does not count: old pixels may hide that a cell has lost its glyph.
    if (looks > 0 && pictures[0].looksLike(pictures[1])) return true;
    if (++looks < redrawAt) return false;
    // Ever more seldom, so that a slow terminal gets to finish.
    redrawAt *= 8;
    await Promise.all(pair.map(({ redraw }) => redraw()));
    return false;
  };
  return pair[0].desktop.until(agree, () => {
    const places = pictures[0].differences(pictures[1]);
    return `run ${run}: ${places.length} pixels differ, from ${places[0]} to ${places.at(-1)}`;
  });
}

test.each(Object.entries(DISPLAYS))(
  "in %s, updates look as a full repaint does",
  async (_, kind) => {
    const pair = await Promise.all([
      launch(kind, FRAMES, "update"),
      launch(kind, FRAMES, "repaint"),
    ]);
    for (const [turn, run] of [...Object.keys(FAULTS), ...SEEDS].entries()) {
      const mark = turn % 2 === 0 ? "red" : "green";
      await Promise.all(pair.map(({ order }) => order(`${mark}:${run}`)));
      await agreement(pair, mark, run);
    }
  },
);

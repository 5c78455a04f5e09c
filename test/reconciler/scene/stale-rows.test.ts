import { expect, test } from "vitest";
import { limits } from "../../../src/curses/host.js";
import { StaleRows } from "../../../src/reconciler/scene/stale-rows.js";
import { seeded } from "../../support/random.js";

function take(stale: StaleRows, top = -Infinity, bottom = Infinity) {
  const runs = [];
  stale.take(top, bottom, (...run) => runs.push(run));
  return runs;
}

function freshRows(height: number) {
  const stale = new StaleRows();
  stale.resize(height);
  take(stale);
  return stale;
}

test("the runs that are taken are those of a plain list of flags", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const stale = new StaleRows();
    let flags: boolean[] = [];
    for (let step = 0; step < 30; step++) {
      const top = random.int(-2, 12);
      const bottom = top + random.int(-1, 6);
      const isHit = (y: number) => y >= top && y < bottom;
      if (random.chance(0.15)) {
        flags = Array.from({ length: random.int(0, 12) }, (_, y) => flags[y] ?? true);
        stale.resize(flags.length);
      } else if (random.chance(0.5)) {
        flags = flags.map((flag, y) => flag || isHit(y));
        stale.add(top, bottom);
      } else {
        const marks = flags.map((flag, y) => (flag && isHit(y) ? "x" : " ")).join("");
        const runs = [...marks.matchAll(/x+/g)].map((run) => [
          run.index,
          run.index + run[0].length,
        ]);
        expect(take(stale, top, bottom), `seed ${seed}, step ${step}`).toEqual(runs);
        flags = flags.map((flag, y) => flag && !isHit(y));
      }
    }
  }
});

test.each([
  [2, 4, true],
  [3, 4, false],
  [2, 3, false],
])("taking rows %d to %d of a stale 2 to 4 leaves it empty: %s", (top, bottom, isEmpty) => {
  const stale = freshRows(6);
  stale.add(2, 4);
  take(stale, top, bottom);
  expect(stale.isEmpty).toBe(isEmpty);
});

test("no rows, rows outside, and rows that are cut off leave it empty", () => {
  const stale = freshRows(6);
  stale.add(3, 3);
  stale.add(-2, 0);
  stale.add(6, 9);
  expect(stale.isEmpty).toBe(true);
  stale.add(4, 6);
  stale.resize(4);
  expect(stale.isEmpty).toBe(true);
});

test("the columns narrow only while one rectangle is all that is stale", () => {
  const stale = freshRows(6);
  stale.addCells({ top: 1, left: 2, bottom: 2, right: 5 });
  stale.add(3, 3);
  expect([stale.left, stale.right]).toEqual([2, 5]);
  stale.addCells({ top: 3, left: 2, bottom: 4, right: 5 });
  expect([stale.left, stale.right]).toEqual([0, limits.MAX_COLUMNS]);
  expect(take(stale).flat()).toEqual([1, 2, 3, 4]);
});

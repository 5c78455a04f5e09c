import { expect, test } from "vitest";
import { Grid } from "../../../src/curses/cells/grid.js";
import { seeded } from "../../support/random.js";

test.each([6, 600])("in grids of %i rows, a row that counts as a copy holds the same", (height) => {
  const random = seeded(height);
  const grids = [new Grid(height, 1), new Grid(height, 1)];
  const row = () => random.int(0, 5);
  const wrong = [];
  let copies = 0;
  for (let step = 0; step < 4000; step++) {
    const [grid, other] = random.chance(0.5) ? grids : grids.toReversed();
    const [y, sourceY, top] = [row(), row(), random.int(0, 2)];
    const copy = () => {
      grid.write(y).set(other.read(sourceY));
      grid.noteCopy(y, other, sourceY);
    };
    random.pick([
      ...Array(8).fill(copy),
      () => grid.write(y).fill(step),
      () => grid.rotateRows(top, 6, random.pick([-2, -1, 1, 2])),
      () => grid.editRows(top, height, (cells) => cells.fill(step)),
      () => grid.discardRows(top, height),
      () => grid.copyRows(other, 1, 3, (from, to) => to.set(from)),
    ])();
    for (let pair = 0; pair < 36; pair++) {
      const [a, b] = [pair % 6, Math.floor(pair / 6)];
      if (!grid.isCopy(a, other, b)) continue;
      copies++;
      if (`${grid.read(a)}` !== `${other.read(b)}`) wrong.push(step);
    }
  }
  expect(wrong).toEqual([]);
  expect(copies).toBeGreaterThan(4000);
});

import { render, type TestInstance } from "react-curses/testing";
import { expect, test } from "vitest";
import { seeded } from "../../support/random.js";
import { type Model, mutate, randomModel, toElement } from "../scene/random-scene.js";

const SIZE = { rows: 12, columns: 30 };
const SEEDS = Number(process.env.SEEDS ?? 40);

const cellsOf = (app: TestInstance) =>
  Array.from({ length: SIZE.rows }, (_, y) =>
    Array.from({ length: SIZE.columns }, (_, x) => Object.values(app.cell(y, x)).join()).join("|"),
  );

test("any drag over a changing tree copies no command, and a click leaves no trace of it", async () => {
  let copies = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seeded(seed);
    let model: Model = { ...randomModel(random, 3), props: { flexGrow: 1, selectable: true } };
    const app = render(toElement(model), SIZE);
    const anywhere = () => `${random.int(2, SIZE.columns)};${random.int(1, SIZE.rows)}`;
    for (let drag = 0; drag < 3; drag++) {
      const start = anywhere();
      const clicks = `\x1b[<0;${start}M\x1b[<0;${start}m`.repeat(random.int(0, 2));
      app.stdin.write(`${clicks}\x1b[<0;${start}M`);
      for (let move = 0; move < 3; move++) {
        model = mutate(random, model);
        app.rerender(toElement(model));
        app.stdin.write(`\x1b[<32;${anywhere()}M`);
      }
      app.stdin.write("\x1b[<0;2;1m");
      await app.settle();
      expect(app.clipboard(), `seed ${seed}`).not.toMatch(/[^\P{Cc}\n\t]/u);
    }
    if (app.clipboard() !== "") copies++;
    await app.click(0, 0);
    const fresh = render(toElement(model), SIZE);
    expect(cellsOf(app), `seed ${seed}`).toEqual(cellsOf(fresh));
    app.unmount();
    fresh.unmount();
  }
  expect(copies).toBeGreaterThan(SEEDS / 2);
});

import { render } from "react-curses";
import { render as renderFresh } from "react-curses/testing";
import { expect, test } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { seeded } from "../../support/random.js";
import { screenDifferences } from "../../support/screen-differences.js";
import { cellsOf, mutate, randomModel, toElement } from "./random-scene.js";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0);
const SEEDS = Number(process.env.SEEDS ?? 100);

test.each([false, true])(
  "after any updates, resizes and scrolls, the screen is that of a first render (inline: %s)",
  async (inline) => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + (inline ? SEEDS / 4 : SEEDS); seed++) {
      const random = seeded(seed);
      const emulator = new Emulator(12, 30);
      const { stdin, stdout } = emulator;
      const env = { ...XTERM_ENV, COLORTERM: "truecolor" };
      let model = { ...randomModel(random, 3), props: { flexGrow: 1 } } as ReturnType<
        typeof mutate
      >;
      const app = render(toElement(model), { stdin, stdout, env, inline });
      const exited = app.waitUntilExit();
      for (let step = 0; step < 12; step++) {
        if (!inline && random.chance(0.15))
          await emulator.resize(random.int(1, 14), random.int(2, 36));
        for (let commits = random.int(1, 2); commits > 0; commits--) {
          for (let changes = random.int(1, 3); changes > 0; changes--)
            model = mutate(random, model);
          app.rerender(toElement(model));
        }
        await Promise.race([exited, Promise.resolve()]);
        const where = `seed ${seed}, step ${step}`;
        const fresh = renderFresh(toElement(model), {
          rows: stdout.rows,
          columns: stdout.columns,
          inline,
        });
        expect(cellsOf(app.screen), where).toEqual(cellsOf(fresh.screen));
        fresh.unmount();
        if (step % 4 === 3)
          expect(await screenDifferences(emulator, app.screen), where).toEqual([]);
      }
      app.unmount();
      await exited;
    }
  },
);

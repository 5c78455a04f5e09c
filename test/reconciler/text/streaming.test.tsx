import { Row, Text } from "react-curses";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { seeded } from "../../support/random.js";

const TOKENS = [
  "a",
  " word",
  " a-rather-long-word",
  "\n",
  "\n\n",
  "日本",
  "\u0301",
  "\t",
  "\r",
  " ",
];
const WRAPS = ["wrap", "wrap", "hard", "truncate", "truncate-middle"] as const;

test("a text whose end keeps changing looks as it would in a first render", () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = seeded(seed);
    const options = { rows: 30, columns: random.int(8, 30) };
    const textAlign = random.pick(["left", "right"] as const);
    const paddingTop = random.int(0, 1);
    let wrap = random.pick(WRAPS);
    let text = "";
    const view = () => (
      <Row>
        <Text {...{ wrap, textAlign, paddingTop }}>{text}</Text>
        <Text>|</Text>
      </Row>
    );
    const app = render(view(), options);
    for (let step = 0; step < 40; step++) {
      if (random.chance(0.2)) text = text.slice(0, -random.int(1, 20));
      else text += random.pick(TOKENS) + random.pick(TOKENS);
      if (random.chance(0.1)) wrap = random.pick(WRAPS);
      app.rerender(view());
      const fresh = render(view(), options);
      expect(app.lastFrame(), `seed ${seed}, step ${step}`).toBe(fresh.lastFrame());
      fresh.unmount();
    }
    app.unmount();
  }
});

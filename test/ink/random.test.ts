import { expect, test } from "vitest";
import { seeded } from "../support/random.js";
import { ours } from "./both.js";
import { agrees, draw } from "./compare.js";
import { randomBox, randomCase, type Tree, toElement } from "./random-trees.js";
import { mount } from "./terminal.js";

// `npm run oracle:ink` runs 5,000, and shows any one that differs.
test("98% of random trees have Ink's text and styles", () => {
  const seeds = Array.from({ length: 200 }, (_, seed) => seed);
  const differing = seeds.filter((seed) => {
    const { tree, columns } = randomCase(seed);
    return !agrees(tree, columns);
  });
  expect(differing.length, `seeds ${differing}`).toBeLessThanOrEqual(4);
});

const boxesIn = (tree: Tree | string): Tree[] =>
  typeof tree === "string" || tree.type !== "Box" ? [] : [tree, ...tree.children.flatMap(boxesIn)];

test.for(Array.from({ length: 25 }, (_, seed) => seed))(
  "updates end as a first render does: %i",
  (seed) => {
    const random = seeded(seed);
    const tree = randomBox(random, 2);
    const app = mount(ours, toElement(ours, tree));
    for (let step = 0; step < 6; step++) {
      const box = random.pick(boxesIn(tree));
      const other = randomBox(random, 1);
      if (random.chance(0.5)) box.props = other.props;
      else box.children.splice(random.int(0, 2), random.int(0, 1), ...other.children.slice(0, 1));
      app.writes.length = 0;
      app.rerender(toElement(ours, tree));
      expect(app.last() ?? "").toBe(draw(ours, tree, 40));
    }
  },
);

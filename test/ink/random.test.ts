import { expect, test } from "vitest";
import { type Random, seeded } from "../support/random.js";
import { ours } from "./both.js";
import { agrees, draw } from "./compare.js";
import {
  randomBox,
  randomCase,
  randomColumns,
  randomText,
  type Tree,
  toElement,
} from "./random-trees.js";
import { mount } from "./terminal.js";

const seedsUpTo = (length: number) => Array.from({ length }, (_, seed) => seed);

// `npm run oracle:ink` runs 5,000, and shows any one that differs.
test("98% of random trees have Ink's text and styles", () => {
  const differing = seedsUpTo(200).filter((seed) => {
    const { tree, columns } = randomCase(seed);
    return !agrees(tree, columns);
  });
  expect(differing.length, `seeds ${differing}`).toBeLessThanOrEqual(4);
});

const partsOf = (tree: Tree | string): Tree[] =>
  typeof tree === "string" ? [] : [tree, ...tree.children.flatMap(partsOf)];

test("a column of texts is laid out as any other box is", () => {
  for (let seed = 0; seed < 60; seed++) {
    const tree = randomColumns(seeded(seed));
    const plain = draw(ours, tree, 40);
    // A box among the texts, though it is hidden, has Ink's rules lay the column out.
    for (const { props, children } of partsOf(tree)) {
      if (props.flexDirection !== "column" || props.flexWrap || children.length === 0) continue;
      children.push({ type: "Box", props: { display: "none" }, children: [] });
    }
    expect(plain, `seed ${seed}`).toBe(draw(ours, tree, 40));
  }
});

/** One change of the kinds that apps make. With keys, the elements round it move and are kept. */
function change(random: Random, tree: Tree): void {
  for (const part of partsOf(tree)) part.key ??= String(random.int(0, 2 ** 30));
  const part = random.pick(partsOf(tree).filter(({ type }) => type === "Box" || type === "Text"));
  const other = part.type === "Box" ? randomBox(random, 1) : randomText(random, 0);
  const kind = random.pick(["props", "colour", "child", "letters", "scroll"]);
  if (kind === "props" && other.type === part.type) part.props = other.props;
  else if (kind === "colour") {
    part.props = { ...part.props, backgroundColor: random.pick(["red", "#123456", undefined]) };
  } else if (kind === "letters") {
    part.children = part.children.map((child) =>
      typeof child === "string" ? child.replace(/[aeio]/, random.pick([..."aeio 日"])) : child,
    );
  } else if (kind === "scroll") {
    part.children = [...part.children.slice(1), ...other.children.slice(0, 1)];
  } else part.children.splice(random.int(0, 2), random.int(0, 1), ...other.children.slice(0, 1));
}

test.for(seedsUpTo(24))("updates end as a first render does: %i", (seed) => {
  const random = seeded(seed);
  const tree = seed % 2 === 0 ? randomBox(random, 2) : randomColumns(random);
  const app = mount(ours, toElement(ours, tree));
  for (let step = 0; step < 8; step++) {
    for (let count = random.int(1, 3); count > 0; count--) change(random, tree);
    app.writes.length = 0;
    app.rerender(toElement(ours, tree));
    expect(app.last() ?? "").toBe(draw(ours, tree, 40));
  }
});

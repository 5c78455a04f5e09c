import { readFileSync } from "node:fs";
import * as curses from "react-curses/curses";
import { expect, test } from "vitest";
import * as host from "../../src/curses/host.js";

const [PUBLIC_PART, PRIVATE_PART] = readFileSync("src/curses/host.ts", "utf8").split(
  /^\/\/ Names that are not public.*/m,
);

const namesIn = (source: string) =>
  [...source.replace(/\/\/.*/g, "").matchAll(/(\w+)(?=,|\s*\}| from)/g)].map(([name]) => name);

test("the names that the host calls public are the public functions themselves", () => {
  const shown = Object.entries(host).filter(([name]) => namesIn(PUBLIC_PART).includes(name));
  expect(shown).toContainEqual(["doupdate", curses.doupdate]);
  expect(Object.entries(curses)).toEqual(expect.arrayContaining(shown));
});

test("it has under 25 other names, each under a line that says why", () => {
  const hidden = namesIn(PRIVATE_PART);
  expect(hidden).toEqual(
    expect.arrayContaining(Object.keys(host).filter((name) => !(name in curses))),
  );
  expect(hidden.length).toBeLessThan(25);
  expect(PRIVATE_PART.match(/^ *\/\//gm)).toHaveLength(hidden.length);
});

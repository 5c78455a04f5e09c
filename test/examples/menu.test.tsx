import { homedir } from "node:os";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { examples } from "../../examples/catalogue.js";
import { Menu } from "../../examples/menu/menu.js";
import { splitWords } from "../../examples/split-words.js";

afterEach(cleanup);

test("every example is listed, and Enter chooses one", async () => {
  const app = render(<Menu examples={examples} />);
  for (const { name, summary } of examples)
    expect(app.lastFrame()).toContain(name.padEnd(9) + summary);
  await app.press("end", "k", "enter");
  expect(await app.waitUntilExit()).toMatchObject({ example: { name: "classic" }, args: [] });
});

test("one that needs arguments asks for them, and will not take an open quote", async () => {
  const app = render(<Menu examples={examples} />);
  await app.doubleClick("pager");
  await app.press("ctrl+u");
  await app.type("'quick jk\n");
  expect(app.lastFrame()).toContain("A quote is still open");
  await app.type("' x\n");
  expect(await app.waitUntilExit()).toMatchObject({ args: ["quick jk", "x"] });
});

test("after a mistake it says what was wrong, and offers what was typed", async () => {
  const last = { example: examples[1], args: ["tpyo"], line: "tpyo" };
  const app = render(<Menu examples={examples} last={last} mistake="No such file" />);
  expect(app.lastFrame()).toContain("No such file");
  await app.press("enter");
  expect(app.lastFrame()).toContain("tpyo");
  await app.press("escape", "down");
  expect(app.lastFrame()).not.toContain("No such file");
  await app.press("escape");
  expect(await app.waitUntilExit()).toBeUndefined();
});

test("at 20 by 5 the list scrolls above the keys", async () => {
  const app = render(<Menu examples={examples} />, { rows: 5, columns: 20 });
  await app.press("end");
  expect(app.lastFrame()).toMatch(/serve.*q quit/s);
});

test.each([
  ["  a  b ", ["a", "b"]],
  [`'a b'"c d"e\\ f ''`, ["a bc de f", ""]],
  [String.raw`"a\"b\n" 'c\'`, [String.raw`a"b\n`, "c\\"]],
  ["~/a '~' b~ ~c", [`${homedir()}/a`, "~", "b~", "~c"]],
  ['"a', null],
])("%s is split as a shell would", (line, words) => {
  expect(splitWords(line)).toEqual(words);
});

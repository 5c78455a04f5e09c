import { expect, test } from "vitest";
import { CAPTURE_LIMIT, HeldText } from "../../../src/curses/terminal/held-text.js";

test("text is taken once, in order", () => {
  const held = new HeldText();
  held.add("one\ntw");
  held.add("o\nthree");
  expect([held.take(), held.take()]).toEqual(["one\ntwo\nthree", ""]);
});

test("a flood is bounded, and every line is kept or counted", () => {
  const held = new HeldText();
  for (let line = 0; line < 300_000; line++) held.add(`line ${line}\n`);
  expect(held.length).toBeLessThanOrEqual(CAPTURE_LIMIT);
  const [note, first, ...rest] = held.take().trimEnd().split("\n");
  const dropped = 300_000 - 1 - rest.length;
  expect(note).toBe(`[react-curses: ${dropped} lines of earlier output dropped]`);
  expect(first).toBe(`line ${dropped}`);
});

test("one endless line is bounded too", () => {
  const held = new HeldText();
  held.add(`${"x".repeat(3 * CAPTURE_LIMIT)}end`);
  expect(held.length).toBeLessThanOrEqual(CAPTURE_LIMIT);
  expect(held.take()).toMatch(/^\[react-curses: 1 line of earlier output dropped\]\nx+end$/);
});

test.each(["", "!"])("an endless line that ends in %j is cut between characters", (end) => {
  const held = new HeldText();
  held.add("😀".repeat(CAPTURE_LIMIT) + end);
  expect([...held.take().split("\n")[1].slice(0, 4)]).toEqual(["😀", "😀"]);
});

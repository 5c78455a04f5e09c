import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const SOURCE = new URL("../../../src/", import.meta.url);

const filesWith = (pattern: RegExp) =>
  readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter(
    (file) => /\.tsx?$/.test(file) && pattern.test(readFileSync(new URL(file, SOURCE), "utf8")),
  );

test("the library needs no /proc, which most systems lack", () => {
  expect(filesWith(/\/proc\b(?!-)/)).toEqual([]);
});

test("Node's private fields are read in one file", () => {
  expect(filesWith(/\b_(handle|readableState|writableState|refreshSize)\b/)).toEqual([
    "curses/terminal/runtime.ts",
  ]);
});

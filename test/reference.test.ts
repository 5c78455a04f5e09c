import { readFileSync } from "node:fs";
import * as curses from "react-curses/curses";
import { expect, test } from "vitest";
import { PAGES, readPage } from "./support/manual.js";

/** A longer thought belongs in a sentence below the table. */
const LONGEST_CELL = 120;

const withoutSamples = (page: string) => readPage(page).replace(/^```.*?^```/gms, "");
const cellsOf = (row: string) =>
  row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.replace(/\]\(\S*?\)/g, "]").trim());
const rowsOf = (page: string) =>
  (withoutSamples(page).match(/^\|.*[^-|: \n].*/gm) ?? []).map(cellsOf);
const namesIn = (text: string) => text.match(/(?<=`<?)\w+(?=[`(> ])/g) ?? [];

/** The README's table says which pages describe an entry point. A blank cell repeats the one above. */
function pagesFor(entryPoint: string): string[] {
  let current = "";
  const rows = readPage("README.md").matchAll(/^\| (.*?) *\| \[.*?\]\((docs\/.*?)\)/gm);
  return [...rows].flatMap(([, importedFrom, page]) => {
    current = importedFrom.trim() || current;
    return current === `\`${entryPoint}\`` ? page : [];
  });
}

/** A name has its entry where it is code in a heading, or in the first cell of a row. */
function entriesOf(page: string): string[] {
  const headings = withoutSamples(page).match(/^#+ .*/gm) ?? [];
  return [...headings, ...rowsOf(page).map(([first]) => first)].flatMap(namesIn);
}

const exportsOf = (snapshot: string) =>
  readFileSync(`test/exports/${snapshot}.txt`, "utf8").match(/\w+$/gm);

test.for([
  ["react-curses", "reconciler"],
  ["react-curses/widgets", "widgets"],
  ["react-curses/content", "content"],
  ["react-curses/ink", "ink"],
  ["react-curses/image", "image"],
  ["react-curses/terminal-view", "terminal-view"],
  ["react-curses/testing", "testing"],
])("each name of %s has one entry", ([entryPoint, snapshot]) => {
  const entries = pagesFor(entryPoint).flatMap(entriesOf);
  const counts = exportsOf(snapshot).map((name) => {
    return `${name}: ${entries.filter((entry) => entry === name).length}`;
  });
  expect(counts.filter((count) => !count.endsWith(": 1"))).toEqual([]);
});

test("each name of the core is listed once, or the function that it is a variant of", () => {
  const page = "docs/curses.md";
  const families = withoutSamples(page).match(/^- \*\*.*(\n {2}.*)*/gm);
  const entries = [...families.flatMap(namesIn), ...entriesOf(page)];
  const names = exportsOf("curses");
  expect(names.filter((name) => entries.indexOf(name) !== entries.lastIndexOf(name))).toEqual([]);
  const prefixes = readPage(page).match(/(?<=`)\w+(?=\*`)/g);
  const functions = Object.entries(curses).flatMap(([name, value]) =>
    typeof value === "function" ? name : [],
  );
  const named = new Set(namesIn(withoutSamples(page)));
  const isNamed = (name: string) =>
    named.has(name) ||
    named.has(name.replace(/^(mvw|mv|w)/, "")) ||
    (!functions.includes(name) && prefixes.some((prefix) => name.startsWith(prefix)));
  expect(names.filter((name) => !isNamed(name))).toEqual([]);
});

test.for(PAGES)("the table cells of %s are short", (page) => {
  const cells = rowsOf(page).flat();
  expect(cells.filter((cell) => cell.length > LONGEST_CELL)).toEqual([]);
});

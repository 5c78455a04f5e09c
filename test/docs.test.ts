import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MANUAL, PAGES, readPage, saveSamples } from "./support/manual.js";
import { typeCheck } from "./support/type-check.js";

const anchorsOf = (page: string) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every sample compiles", () => {
  const folder = saveSamples("samples");
  expect(readdirSync(folder).length).toBeGreaterThan(10);
  expect(typeCheck(folder)).toEqual({ stdout: "", status: 0 });
});

test.for(PAGES)("the links of %s lead somewhere", (page) => {
  const links = [...readPage(page).matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(MANUAL.filter((name) => !readPage("README.md").includes(`(docs/${name})`))).toEqual([]);
});

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as curses from "react-curses/curses";
import { expect, test } from "vitest";
import { typeCheck } from "./support/type-check.js";

const MANUAL = readdirSync("docs").filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", "CONTRIBUTING.md", ...MANUAL.map((name) => `docs/${name}`)];
const read = (page: string) => readFileSync(page, "utf8");

const samplesOf = (page: string) =>
  [...read(page).matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => code);

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every sample compiles", () => {
  const folder = ".cache/samples";
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of PAGES) {
    for (const [index, code] of samplesOf(page).entries()) {
      const name = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1];
      writeFileSync(join(folder, name ?? `${page.replace(/\W/g, "-")}-${index}.tsx`), code);
    }
  }
  expect(readdirSync(folder).length).toBeGreaterThan(10);
  const config = { extends: "../../tsconfig.json", include: ["*.tsx", "*.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  expect(typeCheck(folder)).toEqual({ stdout: "", status: 0 });
});

test.for(PAGES)("the links of %s lead somewhere", (page) => {
  const links = [...read(page).matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(MANUAL.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});

test("the curses page names every function, or the one that it is a variant of", () => {
  const named = new Set(read("docs/curses.md").match(/(?<=`)\w+(?=[`(])/g));
  const functions = Object.entries(curses).flatMap(([name, value]) =>
    typeof value === "function" ? name : [],
  );
  const isNamed = (name: string) => named.has(name) || named.has(name.replace(/^(mvw|mv|w)/, ""));
  expect(functions.filter((name) => !isNamed(name))).toEqual([]);
});

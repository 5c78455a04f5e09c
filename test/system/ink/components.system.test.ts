import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { styledCells } from "../../ink/styled-cells.js";
import components from "./package.json" with { type: "json" };

type Results = Record<string, { frames: string[]; calls: unknown[] }>;

const INSTALL_MS = 600_000;
const COMMONJS = ["ink-table", "ink-markdown"];
const COMPARED = Object.keys(components.dependencies).filter(
  (name) => !["ink", "react", "ink-testing-library", ...COMMONJS].includes(name),
);
const outside = mkdtempSync(join(tmpdir(), "ink-"));
const app = join(outside, "app");
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_|NO_COLOR|npm_(package|lifecycle|config_local_prefix))/.test(name),
    ),
  ),
  FORCE_COLOR: "3",
  FORCE_HYPERLINK: "1",
  // Some of the components ask for an older Ink or React.
  npm_config_legacy_peer_deps: "true",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};
const run = async (cwd: string, file: string, ...args: string[]) =>
  (await promisify(execFile)(file, args, { cwd, env })).stdout;
const drive = async (...args: string[]): Promise<Results> =>
  JSON.parse(await run(app, process.execPath, "components.mjs", ...args));

let onInk: Results;
let here: Results;
let before: string;

beforeAll(async () => {
  for (const name of ["package.json", "package-lock.json", "components.mjs"]) {
    cpSync(join("test/system/ink", name), join(app, name));
  }
  await run(app, "npm", "install", "--ignore-scripts");
  before = readFileSync(join(app, "package.json"), "utf8");
  onInk = await drive();
  await run(".", "npm", "start", "--", "replace-ink", app);
  here = await drive("--commonjs");
}, INSTALL_MS);

afterAll(() => rmSync(outside, { recursive: true, force: true }));

test("no real Ink is left", () => {
  expect(existsSync(join(app, "node_modules/yoga-layout"))).toBe(false);
});

test.for(COMPARED)("%s shows and does what it does on Ink", (name) => {
  const of = (results: Results) =>
    Object.entries(results)
      .filter(([scenario]) => scenario.split(" ")[0] === name)
      .map(([scenario, { frames, calls }]) => [scenario, frames.map(styledCells), calls]);
  expect(of(onInk)).not.toEqual([]);
  expect(JSON.stringify(of(onInk))).not.toMatch(/E\{[^}]*\}R/);
  expect(of(here)).toEqual(of(onInk));
});

test("ink-table and ink-markdown, which Ink 8 cannot load, load and draw", () => {
  const [table, markdown] = COMMONJS.map((name) =>
    here[name].frames[0].replace(/\x1b\[[\d;]*m/g, ""),
  );
  expect(table).toContain("│ Ada  │ 36  │");
  expect(markdown).toMatch(/Title\s+Some bold text/);
});

test("--undo puts Ink back", { timeout: INSTALL_MS }, async () => {
  await run(app, "npx", "--no", "react-curses", "replace-ink", "--undo");
  expect(readFileSync(join(app, "package.json"), "utf8")).toBe(before);
  expect(existsSync(join(app, "node_modules/yoga-layout"))).toBe(true);
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as curses from "react-curses/curses";
import { expect, test } from "vitest";

function publicFunctions(library: string): string[] {
  const run = (command: string, ...args: string[]) => execFileSync(command, args).toString();
  const path = run("cc", `-print-file-name=lib${library}.so.6`).trim();
  const names = run("nm", "-D", "--defined-only", path).match(/(?<= T )[a-zA-Z]\w*/g) ?? [];
  return names.filter((name) => !name.endsWith("_sp"));
}

const FUNCTIONS = [...new Set(["ncursesw", "tinfo", "panelw"].flatMap(publicFunctions))];
const MANUAL = readFileSync(new URL("../../../docs/curses.md", import.meta.url), "utf8");

test("nine in ten of ncurses's functions are here, and the manual names the rest", () => {
  const missing = FUNCTIONS.filter((name) => !(name in curses));
  expect(FUNCTIONS.length).toBeGreaterThan(400);
  expect(missing.length).toBeLessThan(FUNCTIONS.length / 10);
  const leftOut = MANUAL.slice(MANUAL.indexOf("## Left out"));
  expect(missing.filter((name) => !leftOut.includes(`\`${name}\``))).toEqual([]);
});

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { BUNDLES, runInPty } from "../../support/pty.js";

const DIST = join(BUNDLES, "ink-programs");

beforeAll(() => void execFileSync(process.execPath, ["scripts/build.js", DIST]), 60_000);

async function screenAfter(module: string, name: string): Promise<string> {
  const pty = runInPty("test/system/ink/programs.mjs", [module, name]);
  await pty.waitFor("ready");
  pty.type("q");
  expect(await pty.exited()).toBe(0);
  return pty.text;
}

test.for([
  ["reads stdin itself", 'ready"q"'],
  ["logs after an exit in an effect", "last\nready\nafter"],
  ["runs a program after an exit in a handler", "ready\n icanon"],
  ["logs as it cleans up", "ready\ncleaned up"],
])("an app that %s leaves the screen that it does on Ink", async ([name, screen]) => {
  const modules = ["ink", join(DIST, "ink.js")];
  const screens = await Promise.all(modules.map((module) => screenAfter(module, name)));
  expect(screens).toEqual([screen, screen]);
});

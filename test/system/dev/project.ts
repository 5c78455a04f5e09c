import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { copyLibrary } from "../../../examples/new/library.js";
import { Shell } from "../../support/shell.js";

const root = realpathSync(mkdtempSync(join(tmpdir(), "dev-")));
const modules = join(root, "node_modules");

beforeAll(() => {
  copyLibrary(join(modules, "react-curses"));
  for (const name of readdirSync("node_modules"))
    symlinkSync(resolve("node_modules", name), join(modules, name));
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** Runs `react-curses dev main.tsx` in a shell, in a project of these files. */
export async function develop(files: Record<string, string>, env: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(root, "app-"));
  /** Saves by rename, as many editors do. */
  function save(name: string, text: string) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, ".saving"), text);
    renameSync(join(cwd, ".saving"), join(cwd, name));
  }
  function edit(name: string, from: string, to: string) {
    const text = readFileSync(join(cwd, name), "utf8");
    expect(text).toContain(from);
    save(name, text.replace(from, to));
  }
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    save(name, text);
  const shell = await Shell.open({ cwd, env });
  const before = await shell.state();
  shell.type("$NODE ../node_modules/react-curses/dist/cli.js dev main.tsx --word\r");
  async function expectHandedBack(status: number) {
    expect(await shell.prompt()).toBe(status);
    expect(await shell.state()).toEqual(before);
  }
  async function quit() {
    shell.type("\x03");
    await shell.waitFor(/main\.tsx ended.*$/);
    shell.type("\x03");
    await expectHandedBack(130);
  }
  return { cwd, shell, save, edit, quit, expectHandedBack };
}

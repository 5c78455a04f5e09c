import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { bundle } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";
import { commandToRun, Shell } from "../../support/shell.js";

const WATCH = `${commandToRun(new URL("../../../examples/cli.ts", import.meta.url))} watch`;
const LIBRARY = bundle(new URL("../../../src/reconciler/index.ts", import.meta.url));
const MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));

const APP = `
  import { createElement } from "react";
  import { render, Text, useInput } from "${LIBRARY}";
  import { word } from "./parts/word.js";
  function App(): unknown {
    useInput((input) => {
      if (input !== "h") return;
      process.getBuiltinModule("node:fs").writeSync(1, "hanging");
      for (;;);
    });
    return createElement(Text, {}, word, " ", process.argv[2]);
  }
  render(createElement(App), { mouse: true });`;

async function startWatching() {
  const cwd = scratchFolder({ "package.json": '{ "type": "module" }', "app.ts": APP });
  symlinkSync(MODULES, join(cwd, "node_modules"));
  mkdirSync(join(cwd, "parts"));
  const shell = await Shell.open({ cwd });
  const before = await shell.state();
  const save = (code: string) => writeFileSync(join(cwd, "parts/word.ts"), code);
  const show = async (word: string) => {
    save(`export const word = "${word}";`);
    await shell.waitFor(`${word} --help`);
  };
  save('export const word = "first";');
  shell.type(`${WATCH} app.ts --help\r`);
  await shell.waitFor("first --help");
  async function quit() {
    shell.type("\x03");
    await shell.waitFor("app.ts ended");
    shell.type("\x03");
    expect(await shell.prompt()).toBe(130);
    expect(await shell.state()).toEqual(before);
  }
  return { shell, save, show, quit };
}

test("a save restarts the app, a mistake waits for the next, and the shell comes back", async () => {
  const { shell, save, show, quit } = await startWatching();
  await show("second");
  save('throw new Error("a slip"); export const word = "";');
  await shell.waitFor(/a slip.*app\.ts failed \(1\)/s);
  await show("third");
  await quit();
});

test("an app that hangs is killed, and what it left on is turned off", async () => {
  const { shell, save, show, quit } = await startWatching();
  shell.type("h");
  await shell.waitFor("hanging");
  save('throw new Error("a slip"); export const word = "";');
  await shell.waitFor("app.ts failed (1)");
  await show("second");
  await quit();
});

test("a missing file or loader gets one line", async () => {
  const shell = await Shell.open({ cwd: scratchFolder({ "app.tsx": "" }), columns: 120 });
  expect(await shell.run(`${WATCH} nothing.js`)).toBe(1);
  expect(await shell.run(`${WATCH} app.tsx`)).toBe(1);
  expect(shell.text).toMatch(/no file "nothing.js".*npm install -D tsx/s);
});

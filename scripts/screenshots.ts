// Runs examples in a pty, and saves what they show in docs/images/.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { Emulator, XTERM_ENV } from "../test/support/emulator.js";
import { readCells } from "./screenshots/cells.js";
import { FILES, SCENES, type Scene } from "./screenshots/scenes.js";
import { toSvg } from "./screenshots/svg.js";

const [ROWS, COLUMNS] = [24, 80];
const GIVE_UP_MS = 30_000;
const inRepository = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

async function waitFor(emulator: Emulator, text: string): Promise<void> {
  const deadline = Date.now() + GIVE_UP_MS;
  while (!emulator.lines().join("\n").includes(text)) {
    if (Date.now() > deadline) throw new Error(`No "${text}" in:\n${emulator.lines().join("\n")}`);
    await sleep(20);
  }
}

async function photograph({ args, steps }: Scene, cwd: string): Promise<string> {
  const emulator = new Emulator(ROWS, COLUMNS, { convertEol: false });
  const command = [
    "--import",
    import.meta.resolve("tsx"),
    inRepository("examples/cli.ts"),
    ...args,
  ];
  const env = { ...XTERM_ENV, TSX_TSCONFIG_PATH: inRepository("tsconfig.json") };
  const child = spawn(process.execPath, command, { rows: ROWS, cols: COLUMNS, cwd, env });
  child.onData((data) => emulator.xterm.write(data));
  try {
    for (const [keys, text] of steps) {
      child.write(keys);
      await waitFor(emulator, text);
    }
    // A frame can arrive in pieces.
    await sleep(200);
    return toSvg(readCells(emulator.xterm), ["react-curses", ...args].join(" "));
  } finally {
    child.kill();
  }
}

const folder = mkdtempSync(join(tmpdir(), "react-curses-"));
try {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  mkdirSync(inRepository("docs/images"), { recursive: true });
  for (const scene of SCENES) {
    const path = `docs/images/${scene.args[0] ?? "menu"}.svg`;
    writeFileSync(inRepository(path), await photograph(scene, folder));
    console.log(path);
  }
} finally {
  rmSync(folder, { recursive: true });
}

// Runs the examples and the guides' samples in a pty, and saves what they show in docs/images/.
// Arguments name the pictures to make; with none, it makes them all.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import { starterFiles } from "../examples/new/starter.js";
import { Emulator, XTERM_ENV } from "../test/support/emulator.js";
import { saveSamples } from "../test/support/manual.js";
import { readCells } from "./screenshots/cells.js";
import { SAMPLE_RUNS, STARTER_RUN } from "./screenshots/guides.js";
import { FILES, SCENES, type Steps } from "./screenshots/scenes.js";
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

interface Shot {
  readonly picture: string;
  /** What a user would type to run it. */
  readonly title: string;
  /** The file for Node to run, and its arguments. */
  readonly command: string[];
  readonly tsconfig: string;
  readonly steps: Steps;
  readonly rows: number;
}

async function photograph(shot: Shot, cwd: string): Promise<string> {
  const { title, command, tsconfig, steps, rows } = shot;
  const emulator = new Emulator(rows, COLUMNS, { convertEol: false });
  const env = { ...XTERM_ENV, TSX_TSCONFIG_PATH: tsconfig };
  const args = ["--import", import.meta.resolve("tsx"), ...command];
  const child = spawn(process.execPath, args, { rows, cols: COLUMNS, cwd, env });
  child.onData((data) => emulator.xterm.write(data));
  try {
    for (const [keys, text] of steps) {
      child.write(keys);
      await waitFor(emulator, text);
    }
    // A frame can arrive in pieces.
    await sleep(200);
    return toSvg(readCells(emulator.xterm), title);
  } finally {
    child.kill();
  }
}

function exampleShots(): Shot[] {
  return SCENES.map(({ args, steps }) => ({
    picture: args[0] ?? "menu",
    title: ["react-curses", ...args].join(" "),
    command: [inRepository("examples/cli.ts"), ...args],
    tsconfig: inRepository("tsconfig.json"),
    steps,
    rows: ROWS,
  }));
}

function sampleShots(): Shot[] {
  const samples = saveSamples("pictured-samples");
  mkdirSync(join(samples, "new"));
  for (const name of ["app.tsx", "main.tsx"]) {
    writeFileSync(join(samples, "new", name), starterFiles("my-app")[name]);
  }
  const tsconfig = join(samples, "tsconfig.json");
  return [STARTER_RUN, ...SAMPLE_RUNS].flatMap(({ file, picture, steps, rows }) =>
    picture
      ? { picture, title: `tsx ${file}`, command: [join(samples, file)], tsconfig, steps, rows }
      : [],
  );
}

const wanted = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "react-curses-"));
try {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  for (const shot of [...exampleShots(), ...sampleShots()]) {
    if (wanted.length > 0 && !wanted.includes(shot.picture)) continue;
    const path = `docs/images/${shot.picture}.svg`;
    writeFileSync(inRepository(path), await photograph(shot, folder));
    console.log(path);
  }
} finally {
  rmSync(folder, { recursive: true });
}

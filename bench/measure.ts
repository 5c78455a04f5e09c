import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "./median.js";
import type { Program } from "./programs.js";
import { openEmulator, Run, type RunOptions } from "./pty.js";
import type { SceneName } from "./scenes/content.js";
import { findFault } from "./scenes/expected.js";

const CHECKED_FRAMES = 200;
/** Ink writes all 2,000 rows at each frame. */
const CHECKED_TALL_FRAMES = 20;
/** A batch is a tenth of a second. Node 20 needs some seconds to optimise a renderer. */
const WARM_UP_BATCHES = 60;
const TIMED_BATCHES = 31;
const STARTUP_ROUNDS = 41;

function startScene(program: Program, scene: SceneName, args: string[], options: RunOptions): Run {
  // ncurses has 24-bit colour only through an entry of its own.
  const isDirect = scene === "wide" && program.length === 1;
  const env = isDirect ? { ...options.env, TERM: "xterm-direct" } : options.env;
  return new Run([...program, scene, ...args], { ...options, env });
}

const geometricMean = (values: number[]): number =>
  values.reduce((product, value) => product * value ** (1 / values.length), 1);

/**
 * The median of each one's samples. They take turns, and each round is scaled to the pace of the
 * median round, which takes out a change in the machine's speed.
 */
async function inTurns<Player>(
  players: Player[],
  rounds: number,
  sample: (player: Player) => Promise<number>,
): Promise<number[]> {
  const results: { samples: number[]; pace: number }[] = [];
  for (let round = 0; round < rounds; round++) {
    const samples: number[] = [];
    for (const player of players) samples.push(await sample(player));
    results.push({ samples, pace: geometricMean(samples) });
  }
  const usualPace = median(results.map(({ pace }) => pace));
  return players.map(
    (_, at) => usualPace * median(results.map(({ samples, pace }) => samples[at] / pace)),
  );
}

/** Milliseconds of user and system time a frame, on all threads. */
export async function cpuPerFrame(programs: Program[], scene: SceneName): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  // All stay running, and each waits on its pipe for its turn.
  const players = programs.map((program, index) => {
    const pipe = join(folder, String(index));
    execFileSync("mkfifo", [pipe]);
    const run = startScene(program, scene, [], { env: { BENCH_TURNS: pipe } });
    return { run, turns: openSync(pipe, "r+") };
  });
  const timeBatch = async ({ run, turns }: (typeof players)[number]): Promise<number> => {
    writeSync(turns, " ");
    const [, cpu] = await run.readMark();
    return Number(cpu);
  };
  try {
    for (const { run } of players) await run.readMark();
    await inTurns(players, WARM_UP_BATCHES, timeBatch);
    return await inTurns(players, TIMED_BATCHES, timeBatch);
  } finally {
    await Promise.all(players.map(({ run }) => run.stop()));
    for (const { turns } of players) closeSync(turns);
    rmSync(folder, { recursive: true });
  }
}

/** The mean bytes of a frame after the first, or NaN if any frame gives a wrong screen. */
export async function bytesPerFrame(
  program: Program,
  scene: SceneName,
  isSilent = false,
): Promise<number> {
  const count = scene === "tall" ? CHECKED_TALL_FRAMES : CHECKED_FRAMES;
  const run = startScene(program, scene, [String(count)], { isSilent });
  const emulator = openEmulator();
  let sent = 0;
  try {
    for (let frame = 0; frame <= count; frame++) {
      const [bytes] = await run.readMark();
      if (frame > 0) sent += bytes.length;
      emulator.xterm.write(Buffer.from(bytes, "latin1"));
      await emulator.settled();
      const fault = findFault(emulator, scene, frame);
      if (fault === undefined) continue;
      console.error(`Wrong screen from ${program.at(-1)} in ${scene}, ${fault}`);
      return Number.NaN;
    }
    return sent / count;
  } finally {
    await run.stop();
  }
}

/** Milliseconds from the start of each process to its `hello`. */
export function startupTimes(programs: Program[]): Promise<number[]> {
  return inTurns(programs, STARTUP_ROUNDS, async (program) => {
    const run = new Run(program);
    await run.readUntil("hello");
    const elapsed = performance.now() - run.startedAt;
    await run.stop();
    return elapsed;
  });
}

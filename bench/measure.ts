import { spawn } from "@lydell/node-pty";
import { Emulator } from "../test/support/emulator.js";
import { addLeftRightMargins } from "../test/support/margins.js";
import { median } from "./median.js";
import { LOG_FILE, type Program } from "./programs.js";
import { COLUMNS, ROWS, type SceneName } from "./scenes/content.js";
import { findFault } from "./scenes/expected.js";

const CHECKED_FRAMES = 200;
/** Ink writes all 2,000 rows at each frame. */
const CHECKED_TALL_FRAMES = 20;
const CPU_ROUNDS = 3;
const STARTUP_ROUNDS = 21;
const MARK = /\x1b\]777;([^\x07]*)\x07/;
const LAST_MARK = "\x1b]777;end\x07";
const GIVE_UP_MS = 120_000;

function openEmulator(): Emulator {
  const emulator = new Emulator(ROWS, COLUMNS, { convertEol: false });
  addLeftRightMargins(emulator.xterm);
  return emulator;
}

/** Runs a program in a pty until it writes `last`. Gives its output, one character a byte. */
function capture(
  [file, ...args]: Program,
  last: string,
  { TERM = "xterm-256color", isSilent = false } = {},
) {
  const env = {
    TERM,
    COLORTERM: "truecolor",
    LANG: "C.UTF-8",
    NODE_ENV: "production",
    BENCH_LOG: LOG_FILE,
  };
  // Until the first mark, an emulator answers the program's queries.
  const { xterm } = openEmulator();
  const start = performance.now();
  const child = spawn(file, args, { name: TERM, rows: ROWS, cols: COLUMNS, env, encoding: null });
  xterm.onData((reply) => child.write(reply));
  const chunks: Buffer[] = [];
  const output = (): string => Buffer.concat(chunks).toString("latin1");
  let isAnswering = !isSilent;
  let elapsed: number | undefined;
  child.onData((data) => {
    const chunk = data as unknown as Buffer;
    const recent = Buffer.concat([chunks.at(-1)?.subarray(-last.length) ?? Buffer.of(), chunk]);
    chunks.push(chunk);
    if (elapsed === undefined && recent.includes(last)) {
      elapsed = performance.now() - start;
      child.kill("SIGKILL");
    }
    if (isAnswering && elapsed === undefined) xterm.write(chunk);
    isAnswering &&= !recent.includes("]777;");
  });
  const timer = setTimeout(() => child.kill("SIGKILL"), GIVE_UP_MS);
  return new Promise<{ output: string; elapsed: number }>((resolve, reject) =>
    child.onExit(() => {
      clearTimeout(timer);
      if (elapsed !== undefined) resolve({ output: output(), elapsed });
      else reject(new Error(`${args.join(" ")} failed:\n${output().slice(-2000)}`));
    }),
  );
}

/** The bytes before each mark, and the marks' messages. */
async function runScene(program: Program, scene: SceneName, args: string[] = [], isSilent = false) {
  // ncurses has 24-bit colour only through an entry of its own.
  const TERM = scene === "wide" && program.length === 1 ? "xterm-direct" : undefined;
  const { output } = await capture([...program, scene, ...args], LAST_MARK, { TERM, isSilent });
  const parts = output.slice(0, output.indexOf(LAST_MARK)).split(MARK).slice(0, -1);
  const every = (side: number): string[] => parts.filter((_, index) => index % 2 === side);
  return { frames: every(0), messages: every(1) };
}

/** The median of each program's samples. They take turns, to share any noise. */
async function inTurns(
  programs: Program[],
  rounds: number,
  sample: (program: Program) => Promise<number[]>,
) {
  const samples = programs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, program] of programs.entries())
      samples[index].push(...(await sample(program)));
  }
  return samples.map(median);
}

/** Milliseconds of user and system time a frame, on all threads. */
export function cpuPerFrame(programs: Program[], scene: SceneName): Promise<number[]> {
  return inTurns(programs, CPU_ROUNDS, async (program) => {
    const { messages } = await runScene(program, scene);
    return messages.slice(1).map(Number);
  });
}

/**
 * The mean bytes of a frame after the first, or NaN if any frame gives a wrong screen. A silent
 * terminal answers no probe.
 */
export async function bytesPerFrame(
  program: Program,
  scene: SceneName,
  isSilent = false,
): Promise<number> {
  const count = scene === "tall" ? CHECKED_TALL_FRAMES : CHECKED_FRAMES;
  const { frames } = await runScene(program, scene, [String(count)], isSilent);
  const emulator = openEmulator();
  for (const [frame, bytes] of frames.entries()) {
    emulator.xterm.write(Buffer.from(bytes, "latin1"));
    await emulator.settled();
    const fault = findFault(emulator, scene, frame);
    if (fault === undefined) continue;
    console.error(`Wrong screen from ${program.at(-1)} in ${scene}, ${fault}`);
    return Number.NaN;
  }
  return frames.slice(1).join("").length / count;
}

/** Milliseconds from the start of each process to its `hello`. */
export function startupTimes(programs: Program[]): Promise<number[]> {
  return inTurns(programs, STARTUP_ROUNDS, async (program) => [
    (await capture(program, "hello")).elapsed,
  ]);
}

import { seeded } from "../support/random.js";
import { ArgumentSource } from "./arguments.js";
import { type Call, SIGWINCH, WEIGHTED_CALLS } from "./calls.js";
import { whyLeftOut } from "./left-out.js";
import { Machine } from "./machine.js";
import type { Program, Step } from "./program.js";

const STEPS = 60;
const MAKERS = WEIGHTED_CALLS.filter((call) => call.result.startsWith("new"));
/**
 * ncurses hears of SIGWINCH within a refresh, and we at once. For a program with only `stdscr`,
 * that must come to the same.
 */
const ON_STDSCR = WEIGHTED_CALLS.filter(
  ({ name, kinds }) => !kinds.includes("win") && !/new|panel|resize_?term/.test(name),
);

export interface Run {
  readonly seed: number;
  readonly program: Program;
  /** The digest of each step on our core. */
  readonly digests: number[];
  /** Each call that was drawn and left out, and why. */
  readonly leftOut: { call: Call; reason: string }[];
}

/** Draws the program for `seed`, running it on our core as it goes. Odd seeds use wide text. */
export function generate(seed: number): Run {
  const random = seeded(seed);
  const setup = {
    lines: random.int(3, 8),
    columns: random.int(4, 12),
    hasColors: random.chance(0.9),
    hasWideText: seed % 2 === 1,
  };
  const machine = new Machine(setup);
  const source = new ArgumentSource(random, machine, setup.hasWideText);
  const steps: Step[] = [];
  const leftOut: Run["leftOut"] = [];
  const hasSigwinch = random.chance(0.05);
  const drawCall = (): Call => {
    if (hasSigwinch) return random.chance(0.1) ? SIGWINCH : random.pick(ON_STDSCR);
    return random.pick(steps.length < 4 ? MAKERS : WEIGHTED_CALLS);
  };
  let sequel: Step | undefined;
  while (steps.length < STEPS) {
    const call = sequel?.call ?? drawCall();
    if (!machine.hasRoomFor(call)) continue;
    const step = sequel ?? { call, args: source.argumentsFor(call) };
    const reason = whyLeftOut(step, machine);
    if (reason === undefined) {
      machine.run(step);
      steps.push(step);
    } else {
      leftOut.push({ call, reason });
    }
    sequel = reason === undefined ? source.sequelTo(step) : undefined;
  }
  machine.close();
  return { seed, program: { ...setup, steps }, digests: machine.digests, leftOut };
}

import { seeded } from "../support/random.js";
import { ArgumentSource } from "./arguments.js";
import { WEIGHTED_CALLS } from "./calls.js";
import { whyLeftOut } from "./left-out.js";
import { Machine } from "./machine.js";
import type { Program, Step } from "./program.js";

const STEPS = 60;
const MAKERS = WEIGHTED_CALLS.filter((call) => call.result.startsWith("new"));

export interface Run {
  readonly seed: number;
  readonly program: Program;
  /** The digest of each step on our core. */
  readonly digests: number[];
  /** The reason for each step that was drawn and left out. */
  readonly leftOut: string[];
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
  const leftOut: string[] = [];
  while (steps.length < STEPS) {
    const call = random.pick(steps.length < 4 ? MAKERS : WEIGHTED_CALLS);
    if (!machine.hasRoomFor(call)) continue;
    const step = { call, args: source.argumentsFor(call) };
    const reason = whyLeftOut(step, machine);
    if (reason === undefined) {
      machine.run(step);
      steps.push(step);
    } else {
      leftOut.push(reason);
    }
  }
  machine.close();
  return { seed, program: { ...setup, steps }, digests: machine.digests, leftOut };
}

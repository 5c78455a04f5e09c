import { generate, type Run } from "./generate.js";
import { whyLeftOut } from "./left-out.js";
import { Machine, traceOnCore } from "./machine.js";
import { digestsOnNcurses, traceOnNcurses } from "./ncurses.js";
import { describeStep, type Program } from "./program.js";

export interface Disagreement {
  readonly run: Run;
  /** The first step after which the two differ. */
  readonly step: number;
}

const firstDifference = (ours: number[], theirs: number[]): number =>
  ours.findIndex((digest, step) => digest !== theirs[step]);

/** Runs the programs for `count` seeds from `firstSeed` on, on our core and on ncurses. */
export function compare(firstSeed: number, count: number) {
  const runs = Array.from({ length: count }, (_, index) => generate(firstSeed + index));
  const expected = digestsOnNcurses(runs.map((run) => run.program));
  const disagreements: Disagreement[] = runs
    .map((run, index) => ({ run, step: firstDifference(run.digests, expected[index]) }))
    .filter(({ step }) => step >= 0);
  return { runs, disagreements };
}

/** Whether the two differ after the last step of `program`, and after no other. */
function differsAtEnd(program: Program): boolean {
  const machine = new Machine(program);
  const isAllowed = program.steps.every((step) => {
    if (!machine.hasRoomFor(step.call) || whyLeftOut(step, machine) !== undefined) return false;
    machine.run(step);
    return true;
  });
  machine.close();
  if (!isAllowed) return false;
  const [expected] = digestsOnNcurses([program]);
  return firstDifference(machine.digests, expected) === program.steps.length - 1;
}

/** Drops every step that the disagreement at the end of `program` does not need. */
function shrink(program: Program): Program {
  let shortest = program;
  for (let index = program.steps.length - 2; index >= 0; index--) {
    const shorter = { ...program, steps: shortest.steps.filter((_, at) => at !== index) };
    if (differsAtEnd(shorter)) shortest = shorter;
  }
  return shortest;
}

/** The steps that lead to a disagreement, and the lines of state that then differ. */
export function explain({ run, step }: Disagreement): string {
  const program = shrink({ ...run.program, steps: run.program.steps.slice(0, step + 1) });
  const lastStep = (trace: string) => trace.slice(trace.lastIndexOf("result")).split("\n");
  const ours = lastStep(traceOnCore(program));
  const theirs = lastStep(traceOnNcurses(program));
  const state = theirs.flatMap((line, index) => {
    if (line !== ours[index]) return [`ncurses ${line}`, `ours    ${ours[index]}`];
    return /^(window|newscr|curscr)/.test(line) ? [`        ${line}`] : [];
  });
  const heading = `Seed ${run.seed}, on ${program.lines} by ${program.columns}:`;
  return [heading, ...program.steps.map(describeStep), ...state].join("\n");
}

import { generate, type Run } from "./generate.js";
import { traceOnCore } from "./machine.js";
import { digestsOnNcurses, traceOnNcurses } from "./ncurses.js";
import { describeStep } from "./program.js";

export interface Disagreement {
  readonly run: Run;
  /** The first step after which the two differ. */
  readonly step: number;
}

/** Runs the programs for `count` seeds from `firstSeed` on, on our core and on ncurses. */
export function compare(firstSeed: number, count: number) {
  const runs = Array.from({ length: count }, (_, index) => generate(firstSeed + index));
  const expected = digestsOnNcurses(runs.map((run) => run.program));
  const disagreements: Disagreement[] = runs
    .map((run, index) => ({ run, step: run.digests.findIndex((digest, at) => digest !== expected[index][at]) }))
    .filter(({ step }) => step >= 0);
  return { runs, disagreements };
}

/** The steps up to a disagreement, and the lines of state that then differ. */
export function explain({ run, step }: Disagreement): string {
  const program = { ...run.program, steps: run.program.steps.slice(0, step + 1) };
  const lastStep = (trace: string) => trace.slice(trace.lastIndexOf("result")).split("\n");
  const ours = lastStep(traceOnCore(program));
  const theirs = lastStep(traceOnNcurses(program));
  const state = theirs.flatMap((line, index) => {
    if (line !== ours[index]) return [`ncurses ${line}`, `ours    ${ours[index]}`];
    return line.startsWith(" ") ? [] : [`        ${line}`];
  });
  const heading = `Seed ${run.seed}, on ${program.lines} by ${program.columns}:`;
  return [heading, ...program.steps.map(describeStep), ...state].join("\n");
}

// Runs before each test file: turns one mutant on, or notes which tests reach which mutants.
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { afterEach, beforeEach, inject } from "vitest";

/** A mutant may loop for ever, where no timer of this thread could end it. */
const MOST_MS = 90_000;

const { mutant, tests } = inject("trial");
const reached = new Set<number>();
let reachedOnLoad: number[] | undefined;

globalThis.isMutantOn = (id: number) => {
  reached.add(id);
  return id === mutant;
};

if (mutant !== null) {
  fc.configureGlobal({ endOnFailure: true });
  new Worker(`setTimeout(() => process.kill(process.pid, "SIGKILL"), ${MOST_MS})`, {
    eval: true,
  }).unref();
}

beforeEach(({ task, skip }) => {
  if (mutant !== null && !tests.includes(task.id)) skip();
  reachedOnLoad ??= [...reached];
  reached.clear();
});

afterEach(({ task }) => {
  task.meta.reached = [...new Set([...reachedOnLoad, ...reached])];
});

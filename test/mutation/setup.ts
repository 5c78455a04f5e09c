// Runs before each test file: turns mutants on, or notes which tests reach which mutants.
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { afterEach, beforeEach, inject } from "vitest";

const { on, tests, mostMs } = inject("trial");
const reached = new Set<number>();
let reachedOnLoad: number[] | undefined;

globalThis.isMutantOn = (id: number) => {
  reached.add(id);
  return on.includes(id);
};

if (on.length > 0) {
  fc.configureGlobal({ endOnFailure: true });
  // No timer of this thread could end an endless loop.
  new Worker(`setTimeout(() => process.kill(process.pid, "SIGKILL"), ${mostMs})`, {
    eval: true,
  }).unref();
}

beforeEach(({ task, skip }) => {
  if (on.length > 0 && !tests.includes(task.id)) skip();
  reachedOnLoad ??= [...reached];
  reached.clear();
});

afterEach(({ task }) => {
  task.meta.reached = [...new Set([...reachedOnLoad, ...reached])];
});

// npm run mutate -- [COUNT] [SEED] [MINUTES]: plants small bugs one at a time, and counts those that
// the tests catch. After MINUTES it stops, and the same command goes on from there.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { createVitest } from "vitest/node";
import config from "../../vitest.config.js";
import { drawMutants, withSwitches } from "./mutants.js";

const [count = 150, seed = 1, minutes = Infinity] = process.argv.slice(2).map(Number);
const deadline = Date.now() + minutes * 60_000;
const [mutants, total] = drawMutants(count, seed);

interface Progress {
  /** For each test file, its tests and the mutants that each reaches. */
  files: Record<string, { id: string; duration: number; reached: number[] }[]>;
  verdicts: ("caught" | "survived" | "not reached")[];
}

const hash = createHash("sha1").update(JSON.stringify(mutants)).digest("hex");
const saved = join(tmpdir(), `react-curses-mutation-${hash}.json`);
const progress: Progress = existsSync(saved)
  ? JSON.parse(readFileSync(saved, "utf8"))
  : { files: {}, verdicts: [] };

const switches = {
  name: "mutants",
  enforce: "pre" as const,
  transform: (source: string, path: string) => withSwitches(source, relative(".", path), mutants),
};
const vitest = await createVitest(
  "test",
  {
    config: false,
    watch: false,
    include: ["test/{widgets,reconciler,testing}/**/*.test.{ts,tsx}"],
    // Those use no element, or run the source in other processes, which have no mutants.
    exclude: ["test/reconciler/layout/**", "**/dev-tools.test.ts"],
    setupFiles: ["test/mutation/setup.ts"],
    reporters: [{}],
    silent: true,
    bail: 1,
    maxWorkers: 1,
    testTimeout: config.test.testTimeout,
  },
  { resolve: config.resolve, plugins: [switches] },
);
await vitest.standalone();

/** Runs the given tests of one file with a mutant on, or all of them with none. */
async function runFile(file: string, mutant: number | null, tests: string[]) {
  vitest.provide("trial", { mutant, tests });
  vitest.state.clearErrors();
  const specification = vitest.getRootProject().createSpecification(file);
  const { unhandledErrors } = await vitest.runTestSpecifications([specification]);
  const module = specification.testModule;
  return { module, hasPassed: module.state() === "passed" && unhandledErrors.length === 0 };
}

async function survey(file: string) {
  const { module, hasPassed } = await runFile(file, null, []);
  if (!hasPassed) throw new Error(`${file} fails with no mutant.`);
  progress.files[file] = [...module.children.allTests("passed")].map((test) => ({
    id: test.id,
    duration: test.diagnostic().duration,
    reached: test.meta().reached,
  }));
}

/** Tries the files that reach the mutant, from the one that is most about it. */
async function judge(mutant: number) {
  const trials = Object.entries(progress.files)
    .map(([file, all]) => {
      const tests = all.filter(({ reached }) => reached.includes(mutant));
      const duration = tests.reduce((sum, test) => sum + test.duration, 1000);
      return { file, tests: tests.map(({ id }) => id), promise: tests.length / duration };
    })
    .filter(({ tests }) => tests.length > 0)
    .sort((a, b) => b.promise - a.promise);
  for (const { file, tests } of trials) {
    const { module, hasPassed } = await runFile(file, mutant, tests);
    if (module.state() === "skipped") throw new Error(`The tests of ${file} have changed.`);
    if (!hasPassed) return "caught";
  }
  return trials.length > 0 ? "survived" : "not reached";
}

const files = (await vitest.globTestSpecifications()).map(({ moduleId }) => moduleId);
const { verdicts } = progress;
while (verdicts.length < mutants.length && Date.now() < deadline) {
  const unseen = files.find((file) => !(file in progress.files));
  if (unseen !== undefined) await survey(unseen);
  else verdicts.push(await judge(verdicts.length));
  writeFileSync(saved, JSON.stringify(progress));
}
await vitest.close();

const brief = (code: string) => code.replace(/\s+/g, " ").slice(0, 110);
verdicts.forEach((verdict, id) => {
  const { file, line, original, replacement } = mutants[id];
  if (verdict === "caught") return;
  console.log(
    `${file}:${line} ${verdict}\n  - ${brief(original)}\n  + ${brief(replacement ?? "")}`,
  );
});
const caught = verdicts.filter((verdict) => verdict === "caught").length;
const left = mutants.length - verdicts.length;
console.log(`${caught} of ${verdicts.length} caught, drawn from ${total} with seed ${seed}.`);
if (left > 0) console.log(`${left} to go: run it again.`);
else rmSync(saved);
// Vitest has set it for the tests that failed.
process.exitCode = 0;

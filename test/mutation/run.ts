// npm run mutate -- [COUNT] [SEED] [MINUTES]: plants small bugs, and counts those that
// the tests catch. After MINUTES it stops, and the same command goes on from there.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { createVitest } from "vitest/node";
import config from "../../vitest.config.js";
import { bundledSource } from "../support/bundled-source.js";
import { drawMutants, withSwitches } from "./mutants.js";

const [count = 150, seed = 1, minutes = Infinity] = process.argv.slice(2).map(Number);
const deadline = Date.now() + minutes * 60_000;
const [mutants, total] = drawMutants(count, seed);

/** How many files a mutant meets alone. */
const ALONE = 3;
/** A mutant may loop for ever. A trial gets this long, on top of a multiple of its usual time. */
const SPARE_MS = 60_000;

type Surveyed = { id: string; duration: number; reached: number[] };
type Trial = { file: string; on: number[] };
const durationOf = (tests: Surveyed[]) => tests.reduce((sum, test) => sum + test.duration, 0);

interface Progress {
  /** For each test file, its tests and the mutants that each reaches. */
  files: Record<string, Surveyed[]>;
  /** Those still to run; null until every file has been surveyed. */
  trials: Trial[] | null;
  /** For each mutant that was caught, the failure. */
  caught: Record<number, string>;
}

const hash = createHash("sha1").update(JSON.stringify(mutants)).digest("hex");
const saved = join(tmpdir(), `react-curses-mutation-${hash}.json`);
const progress: Progress = existsSync(saved)
  ? JSON.parse(readFileSync(saved, "utf8"))
  : { files: {}, trials: null, caught: {} };

const FOLDERS = ["test/widgets", "test/reconciler", "test/testing"];
const switches = {
  name: "switches",
  setup: (plugin) =>
    plugin.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      contents: withSwitches(readFileSync(path, "utf8"), relative(".", path), mutants),
      loader: "default",
    })),
};
const bundle = bundledSource(config.resolve.alias, [switches]);
const vitest = await createVitest(
  "test",
  {
    config: false,
    watch: false,
    include: FOLDERS.map((folder) => `${folder}/**/*.test.{ts,tsx}`),
    // Those use no element, run in other processes, or mock a module, and so get no bundle.
    exclude: ["test/reconciler/layout/**", "**/dev-tools.test.ts", "**/curses-calls.test.tsx"],
    setupFiles: ["test/mutation/setup.ts"],
    reporters: [{}],
    silent: true,
    bail: 1,
    maxWorkers: 1,
    server: config.test.server,
    testTimeout: config.test.testTimeout,
  },
  { resolve: config.resolve, plugins: [bundle] },
);
await vitest.standalone();

/** Runs the given tests of one file with some mutants on, or all of them with none. */
async function runFile(file: string, on: number[], tests: Surveyed[]) {
  const mostMs = SPARE_MS + 5 * durationOf(tests);
  vitest.provide("trial", { on, tests: tests.map(({ id }) => id), mostMs });
  vitest.state.clearErrors();
  const specification = vitest.getRootProject().createSpecification(file);
  const { unhandledErrors } = await vitest.runTestSpecifications([specification]);
  const module = specification.testModule;
  if (module.state() === "passed" && unhandledErrors.length === 0) return { module };
  const [failed] = module.children.allTests("failed");
  const error = failed?.result().errors[0] ?? module.errors()[0] ?? unhandledErrors[0];
  if (error === undefined) throw new Error(`The tests of ${file} have changed.`);
  return { module, failure: `${relative(".", file)}: ${error.message}` };
}

async function survey(file: string) {
  const { module, failure } = await runFile(file, [], []);
  if (failure) throw new Error(`With no mutant, ${failure}`);
  progress.files[file] = [...module.children.allTests("passed")].map((test) => ({
    id: test.id,
    duration: test.diagnostic().duration,
    reached: test.meta().reached,
  }));
}

const testsFor = (file: string, on: number[]) =>
  progress.files[file].filter(({ reached }) => on.some((id) => reached.includes(id)));

/** The files that reach a mutant, from the one that is most about it. */
function filesFor(id: number): string[] {
  const promise = (file: string) =>
    testsFor(file, [id]).length / (1000 + durationOf(testsFor(file, [id])));
  return files.filter((file) => promise(file) > 0).sort((a, b) => promise(b) - promise(a));
}

/**
 * Each mutant meets its likeliest files alone. Most that are left pass most files, so they meet the
 * others together. Only a failure with one mutant on is a catch.
 */
function planTrials(): Trial[] {
  const ids = [...mutants.keys()];
  const ranked = ids.map(filesFor);
  const alone = ids.flatMap((id) => ranked[id].slice(0, ALONE).map((file) => ({ file, on: [id] })));
  const together = files
    .toSorted((a, b) => durationOf(progress.files[a]) - durationOf(progress.files[b]))
    .map((file) => ({ file, on: ids.filter((id) => ranked[id].indexOf(file) >= ALONE) }));
  return [...alone, ...together];
}

async function runNextTrial(trials: Trial[]) {
  const { file, on: planned } = trials.shift();
  const on = planned.filter((id) => !(id in progress.caught));
  if (on.length === 0) return;
  const { failure } = await runFile(file, on, testsFor(file, on));
  if (failure === undefined) return;
  const half = on.length >> 1;
  if (half === 0) progress.caught[on[0]] = failure;
  else trials.unshift({ file, on: on.slice(0, half) }, { file, on: on.slice(half) });
}

const files = (await vitest.globTestSpecifications()).map(({ moduleId }) => moduleId);
while (progress.trials?.length !== 0 && Date.now() < deadline) {
  const unseen = files.find((file) => !(file in progress.files));
  if (unseen !== undefined) await survey(unseen);
  else if (progress.trials === null) progress.trials = planTrials();
  else await runNextTrial(progress.trials);
  writeFileSync(saved, JSON.stringify(progress));
}
await vitest.close();

const brief = (code: string) => code.replace(/\s+/g, " ").slice(0, 110);
if (progress.trials?.length === 0) {
  mutants.forEach(({ file, line, original, replacement }, id) => {
    const failure = progress.caught[id];
    const miss = filesFor(id).length > 0 ? "survived" : "not reached";
    console.log(`${file}:${line} ${failure ? `caught by ${brief(failure)}` : miss}`);
    if (!failure) console.log(`  - ${brief(original)}\n  + ${brief(replacement ?? "")}`);
  });
  rmSync(saved);
} else {
  console.log("Out of time: run it again to go on.");
}
const caught = Object.keys(progress.caught).length;
console.log(`${caught} of ${mutants.length} caught, drawn from ${total} with seed ${seed}.`);
// Vitest has set it for the tests that failed.
process.exitCode = 0;

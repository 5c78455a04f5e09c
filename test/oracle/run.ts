// Compares random programs on our core and on ncursesw.
import { compare, explain } from "./compare.js";
import { saveSample } from "./sample.js";
import { tally } from "./tally.js";

const BATCH = 500;
/** So many disagreements are shrunk and shown in full. */
const EXPLAINED = 10;

if (process.argv[2] === "--record") {
  saveSample();
  process.exit();
}

const [count = 2000, firstSeed = 0] = process.argv.slice(2).map(Number);
if (![count, firstSeed].every((value) => Number.isInteger(value) && value >= 0)) {
  console.error("Usage: npm run oracle -- [COUNT] [FIRST_SEED] | --record");
  process.exit(2);
}

const leftOut: string[] = [];
let steps = 0;
let failures = 0;
for (let done = 0; done < count; done += BATCH) {
  const { runs, disagreements } = compare(firstSeed + done, Math.min(BATCH, count - done));
  for (const run of runs) {
    steps += run.digests.length;
    for (const { reason } of run.leftOut) leftOut.push(reason);
  }
  for (const disagreement of disagreements) {
    const { run, step } = disagreement;
    const summary = `Seed ${run.seed} differs after ${run.program.steps[step].call.name}`;
    console.log(failures++ < EXPLAINED ? explain(disagreement) : summary);
  }
}
for (const [reason, times] of [...tally(leftOut)].sort())
  console.log(`Left out ${times}: ${reason}`);
console.log(`${count - failures} of ${count} programs agree (${steps} calls)`);
process.exitCode = failures === 0 ? 0 : 1;

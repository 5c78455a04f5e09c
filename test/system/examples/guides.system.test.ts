import { join } from "node:path";
import { test } from "vitest";
import { SAMPLE_RUNS } from "../../../scripts/screenshots/guides.js";
import { saveSamples } from "../../support/manual.js";
import { Pty } from "../../support/pty.js";

const folder = saveSamples("run-samples");

test.for(SAMPLE_RUNS)("the sample $file does what its guide says", async (run) => {
  const env = { TSX_TSCONFIG_PATH: join(folder, "tsconfig.json") };
  const args = ["--import", "tsx", join(folder, run.file)];
  const pty = new Pty(process.execPath, args, { rows: run.rows, env });
  for (const [keys, text] of run.steps) {
    pty.type(keys);
    await pty.waitFor(text);
  }
});

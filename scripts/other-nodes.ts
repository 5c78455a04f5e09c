// The oldest and newest Node that we support, for the tests of runtimes and the benchmark.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const VERSIONS = { oldest: "20.19.3", newest: "26.10.0" };

/** The path of that Node's program. The first call installs it from conda-forge. */
export function otherNode(which: keyof typeof VERSIONS): string {
  const version = VERSIONS[which];
  const folder = fileURLToPath(new URL(`../.cache/node-${version}`, import.meta.url));
  const program = `${folder}/bin/node`;
  if (existsSync(program)) return program;
  const source = ["--override-channels", "--channel", "conda-forge", `nodejs=${version}`];
  const words = ["create", "--yes", "--quiet", "--prefix", folder, ...source];
  const { status } = spawnSync("micromamba", words, { stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`Installing Node ${version} needs micromamba and conda-forge.`);
  return program;
}

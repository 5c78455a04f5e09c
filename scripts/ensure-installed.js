// Lets `npm start` and `npm test` work in a fresh clone, with no earlier step.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const isMissing = (name) => !existsSync(`node_modules/${name}/package.json`);

if (Object.keys({ ...dependencies, ...devDependencies }).some(isMissing)) {
  // No dependency needs its install script, and ssh2's would call a C compiler.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exit(status ?? 1);
}

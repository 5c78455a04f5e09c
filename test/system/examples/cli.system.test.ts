import { execFile } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { bundle } from "../../support/pty.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const NAMES = "hello pager read chat files top life windows panes form tasks classic serve".split(
  " ",
);
const LIST = new RegExp(NAMES.map((name) => `  ${name} +\\S.*`).join("\n"));

// Out here, the command cannot find ssh2 or node-pty.
const folder = mkdtempSync(join(tmpdir(), "cli-"));
const program = join(folder, "cli.mjs");
copyFileSync(bundle(new URL("../../../examples/cli.ts", import.meta.url)), program);
afterAll(() => rmSync(folder, { recursive: true }));

function run(file: string, args: string[], cwd = folder, variables = {}) {
  const env = { PATH: process.env.PATH, HOME: folder, ...variables };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(file, args, { cwd, env, timeout: 60_000 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    ).stdin?.end();
  });
}

const cli = (...args: string[]) => run(process.execPath, [program, ...args]);
const printed = (text: RegExp) => ({ status: 0, stdout: expect.stringMatching(text), stderr: "" });
const failed = (text: RegExp) => ({ status: 1, stdout: "", stderr: expect.stringMatching(text) });

test.concurrent.for<[string[], object]>([
  [[], printed(LIST)],
  [["--help"], printed(new RegExp(`^Usage: react-curses .*${LIST.source}`, "s"))],
  [["--version"], printed(new RegExp(`^${manifest.version}\n$`))],
  [["serve", "life", "-h"], printed(/^Usage: react-curses serve/)],
  [["life"], printed(/Generation 0/)],
  [["helo"], failed(new RegExp(`no example "helo".*${LIST.source}`, "s"))],
  [["--helo"], failed(/no option "--helo"/)],
  [["hello", "there"], failed(/^react-curses hello: unexpected argument "there"\n$/)],
  [["serve", "--keys", "keys"], failed(/^react-curses serve: .*npm install ssh2.*\n$/)],
  [["panes"], failed(/^react-curses panes: .*npm install @lydell\/node-pty.*\n$/)],
  [["panes", "--prefix", "ctrl-a"], failed(/^react-curses panes: --prefix needs a key.*\n$/)],
])("piped, %j", async ([args, result]) => {
  expect(await cli(...args)).toEqual(result);
});

test.concurrent.for(NAMES)("%s --help prints a usage that fits 80 columns", async (name) => {
  const result = await cli(name, "--help");
  expect(result).toEqual(printed(new RegExp(`^Usage: react-curses ${name}`)));
  expect(result.stdout).not.toMatch(/.{81}/);
});

/** The builds of React's packages that an example loads. */
async function buildsLoaded(name: string, variables = {}): Promise<string[]> {
  const spy = join(folder, `spy-${name}.cjs`);
  // Node also caches the files that it has only scanned for their exports.
  const loaded = "Object.keys(require.cache).filter((path) => require.cache[path].loaded)";
  writeFileSync(spy, `process.on("exit", () => console.error(${loaded}.join()))`);
  const args = ["--require", spy, "--import", "tsx", "examples/cli.ts", name];
  const { status, stderr } = await run(process.execPath, args, ROOT, variables);
  expect(status).toBe(0);
  return [...new Set(stderr.match(/(?<=\.)(production|development)(?=\.js)/g))];
}

test.concurrent.for<[string, object, string[]]>([
  ["hello", {}, ["production"]],
  ["form", { NODE_ENV: "development" }, ["development"]],
  ["classic", {}, []],
])("%s, with %j, loads these builds of React: %j", async ([name, variables, builds]) => {
  expect(await buildsLoaded(name, variables)).toEqual(builds);
});

test.concurrent("under npm start, a command runs where it was typed, with no NODE_ENV", async () => {
  writeFileSync(join(folder, "here"), "");
  const task = "test -f here && ! printenv NODE_ENV";
  const npm = ["start", "--prefix", ROOT, "--no-update-notifier", "--", "tasks", task];
  expect(await run("npm", npm)).toMatchObject({ status: 0 });
});

test.concurrent("another package's npm start keeps its own folder", async () => {
  const variables = {
    INIT_CWD: ROOT,
    npm_lifecycle_event: "start",
    npm_package_name: "another",
    npm_package_json: join(folder, "package.json"),
  };
  const args = [program, "tasks", "test -f cli.mjs"];
  expect(await run(process.execPath, args, folder, variables)).toMatchObject({ status: 0 });
});

import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { enlarged, jpegOf, pixelsOf, pngOf } from "../../support/pictures.js";
import { Pty } from "../../support/pty.js";
import { numberedLines, scratchFolder } from "../../support/scratch.js";
import { typeCheck } from "../../support/type-check.js";

const INSTALL_MS = 600_000;
const outside = mkdtempSync(join(tmpdir(), "package-"));
const [repository, fromTarball, fromGit] = ["repository", "tarball", "git"].map((name) =>
  join(outside, name),
);
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => `react-curses${path.slice(1)}`);
let packedFiles: string[];

// What npm and vitest tell their own children would point these commands back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

async function run(cwd: string, file: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(file, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`);
  }
}

const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);

function install(folder: string, ...packages: string[]) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}

/** A repository of the files as they stand, committed or not. */
async function copyRepository(): Promise<void> {
  const files = await run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\n").filter(existsSync)) cpSync(file, join(repository, file));
  const git = (...args: string[]) =>
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--quiet", "--message", "Everything");
}

beforeAll(async () => {
  const [packed] = JSON.parse(
    await run(".", "npm", "pack", "--json", "--pack-destination", outside),
  );
  packedFiles = packed.files.map(({ path }) => path);
  const peers = ["@types/react", "@types/node", "@xterm/headless"].map(
    (name) => `${name}@${manifest.devDependencies[name]}`,
  );
  await copyRepository();
  await Promise.all([
    install(fromTarball, join(outside, packed.filename), ...peers),
    install(fromGit, `git+file://${repository}`),
  ]);
}, INSTALL_MS);
afterAll(() => rmSync(outside, { recursive: true, force: true }));

test("the tarball holds only what users need, and publint finds nothing", async () => {
  const others = packedFiles.filter((path) => !/^dist\/.*\.(c?js|d\.ts)$/.test(path));
  expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  const tarball = join(outside, `react-curses-${manifest.version}.tgz`);
  expect(await run(".", "npx", "publint", "--strict", tarball)).toContain("All good");
});

test.for([
  ["a tarball", fromTarball],
  ["a git URL", fromGit],
])("installed from %s, the pager runs", async ([, cwd]) => {
  writeFileSync(join(cwd, "notes.txt"), numberedLines(100));
  const pty = new Pty(join(cwd, "node_modules/.bin/react-curses"), ["pager", "notes.txt"], { cwd });
  await pty.waitFor("line 20");
  pty.type("G");
  await pty.waitFor("line 100");
  pty.type("q");
  expect(await pty.exited()).toBe(0);
});

test.for([
  ["the pty", fromTarball],
  ["the emulator too", fromGit],
])("without %s, `panes` says what to install", async ([, cwd]) => {
  const pty = new Pty(join(cwd, "node_modules/.bin/react-curses"), ["panes"], {
    cwd,
    columns: 200,
  });
  expect(await pty.exited()).toBe(1);
  expect(pty.text).toMatch(/^react-curses panes: .*npm install @lydell.node-pty @xterm.headless`$/);
});

test("the installed chat has the manual to answer from", async () => {
  const pty = new Pty(join(fromTarball, "node_modules/.bin/react-curses"), ["chat", "Feed"], {
    cwd: fromTarball,
  });
  await pty.waitFor("From docs/feed.md");
  pty.type("\x04");
  expect(await pty.exited()).toBe(0);
});

test("without its optional packages, dev says in one line what to install", async () => {
  await expect(
    run(fromTarball, "node_modules/.bin/react-curses", "dev", "package.json"),
  ).rejects.toThrow(
    /\nreact-curses dev: run `npm install -D react-refresh oxc-transform` first\n$/,
  );
});

test("require and import give one instance, with live bindings", async () => {
  const program = `(async () => {
    for (const name of ${JSON.stringify(ENTRIES)}) {
      const [required, imported] = [require(name), await import(name)];
      console.log(Object.keys(imported).every((key) => required[key] === imported[key]));
    }
    const curses = require("react-curses/curses");
    (await import("react-curses/testing")).render("text", { rows: 7 });
    console.log(curses.LINES);
  })()`;
  expect(await node(fromTarball, "--input-type=commonjs", "-e", program)).toBe(
    `${"true\n".repeat(ENTRIES.length)}7\n`,
  );
});

test.for([
  ["react-curses/curses", "false"],
  ["react-curses", "true"],
])("%s loads React: %s", async ([entry, loadsReact]) => {
  const program = `require("${entry}");
    console.log(Object.keys(require.cache).some((path) => /node_modules.react\\b(?!-curses)/.test(path)))`;
  expect(await node(fromTarball, "--input-type=commonjs", "-e", program)).toBe(`${loadsReact}\n`);
});

const LIBRARIES = ["diff", "fuzzysort", "highlight.js", "markdown-it"];

test.for([
  ["react-curses", []],
  ["react-curses/curses", []],
  ["react-curses/testing", []],
  ["react-curses/widgets", ["fuzzysort"]],
  ["react-curses/content", LIBRARIES],
  ["react-curses/terminal-view", []],
] as const)("of the libraries for content and searching, %s loads %j", async ([entry, needed]) => {
  // The debugger hears of every script, whether it was imported or required.
  const program = `import { Session } from "node:inspector";
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
    session.post("Debugger.enable");
    await import("${entry}");`;
  const scripts = await node(fromTarball, "--input-type=module", "-e", program);
  expect(LIBRARIES.filter((name) => scripts.includes(`/node_modules/${name}/`))).toEqual(needed);
});

test.for([
  ["hello", "xterm-256color", []],
  ["中文", "xterm-256color", ["unicode-tables.cjs"]],
  ["hello", "unheard-of", ["builtin-families.cjs"]],
] as const)("a box of %s on %s loads no more than it needs", async ([text, TERM, deferred]) => {
  const program = `const { Box, render } = require("react-curses");
    const stdout = { isTTY: true, rows: 5, columns: 20, write: () => true };
    const box = require("react").createElement(Box, null, "${text}");
    render(box, { stdout, env: { TERM: "${TERM}", LANG: "C.UTF-8" } }).unmount();
    console.log(Object.keys(require.cache).join("\\n"))`;
  const loaded = await node(fromTarball, "--input-type=commonjs", "-e", program);
  expect(loaded.match(/(?<=react-curses.dist.)(?!loader)[\w-]+\.cjs$/gm) ?? []).toEqual(deferred);
});

// Each file costs a millisecond, and one character beyond ASCII makes all of its file slower to read.
test("react-curses starts from a few files of ASCII, with no dumps, printf or scanf", async () => {
  const program = `import { Session } from "node:inspector";
    import { readFileSync } from "node:fs";
    const session = new Session();
    const urls = [];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
    session.post("Debugger.enable");
    await import("react-curses");
    const ours = urls.filter((url) => /^file:.*react-curses.dist/.test(url));
    console.log(JSON.stringify(ours.map((url) => readFileSync(new URL(url), "utf8"))));`;
  const sources = JSON.parse(await node(fromTarball, "--input-type=module", "-e", program));
  const all = sources.join("");
  expect(sources.length).toBeLessThanOrEqual(5);
  expect(all.match(/.*[^\0-\x7f].*/g)).toBeNull();
  // A regular expression literal with a Unicode property is costly even if it never runs.
  expect(all.match(/.*(?<!\\)\\p\{.*/gi)).toBeNull();
  expect(all.match(/(?<=^\/\/ src.curses.)(dump|format)\/.*/gm)).toEqual(["format/field.ts"]);
});

const APP = `
  import { Box, render, Window } from "react-curses";
  import { Diff, Markdown } from "react-curses/content";
  import { mvwaddstr } from "react-curses/curses";
  import { Image } from "react-curses/image";
  import { TerminalView } from "react-curses/terminal-view";
  import { render as renderForTest } from "react-curses/testing";
  import { List } from "react-curses/widgets";
  export const harness = renderForTest;
  const pty = {
    write() {},
    resize() {},
    onData: (print: (text: string) => void) => (print("emulated"), { dispose() {} }),
    onExit: () => ({ dispose() {} }),
  };
  // @ts-expect-error
  export const wrong = <Box borderStyle="wavy" />;
  render(
    <Box>
      <TerminalView pty={pty} height={1} />
      <List items={["listed"]} />
      <Window height={1} draw={(win) => mvwaddstr(win, 0, 0, "drawn")} />
      <Markdown>{"- *marked* &amp;\\n~~~js\\nlet colored"}</Markdown>
      <Diff after="compared" />
      <Image src={{ width: 1, height: 1, data: new Uint8Array(4) }} alt="pictured" />
    </Box>,
  );`;

test.for([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
] as const)(
  "an app bundles to one %s file that runs in an empty folder",
  async ([format, name]) => {
    const empty = scratchFolder();
    const { warnings } = buildSync({
      stdin: { contents: APP, loader: "tsx", resolveDir: fromTarball },
      outfile: join(empty, name),
      bundle: true,
      platform: "node",
      jsx: "automatic",
      format,
    });
    expect(warnings).toEqual([]);
    expect(await node(empty, name)).toMatch(
      /emulated.*listed.*drawn.*marked &.*let colored.*\+ compared.*pictured/s,
    );
  },
);

const GALLERY = `
  import { Static } from "react-curses";
  import { Image } from "react-curses/image";
  import { render } from "react-curses/testing";
  const app = render(
    <>
      <Static items={["printed.jpg"]}>{(src) => <Image key={src} src={src} width={2} />}</Static>
      <Image src="live.png" width={2} />
    </>,
    { inline: true },
  );
  app
    .waitFor(() => app.cell(0, 0).backgroundColor === "#ff0000", { strict: true, timeout: 60000 })
    .then(() => {
      console.log(app.stdout.writes.join("").includes("48;2;128;128;128"));
      app.unmount();
    });`;

test.for(["esm", "cjs"] as const)(
  "one %s file decodes pictures, in a thread and out of one, with no WebAssembly",
  async (format) => {
    const folder = scratchFolder({
      "live.png": pngOf(pixelsOf("R")),
      "printed.jpg": jpegOf(enlarged(pixelsOf("g"), 8)),
    });
    const name = format === "esm" ? "app.mjs" : "app.cjs";
    const stdin = { contents: GALLERY, loader: "tsx", resolveDir: fromTarball } as const;
    const outfile = join(folder, name);
    buildSync({ stdin, outfile, bundle: true, platform: "node", jsx: "automatic", format });
    expect(readFileSync(outfile, "utf8")).not.toContain("WebAssembly");
    expect(await node(folder, name)).toBe("true\n");
    const permission = process.allowedNodeEnvironmentFlags.has("--permission")
      ? "--permission"
      : "--experimental-permission";
    expect(await node(folder, permission, "--allow-fs-read=*", "--no-warnings", name)).toBe(
      "true\n",
    );
  },
);

test.for([
  ["nodenext", "nodenext"],
  ["bundler", "preserve"],
])("its types resolve under %s", ([moduleResolution, module]) => {
  const compilerOptions = {
    module,
    moduleResolution,
    jsx: "react-jsx",
    strict: true,
    noEmit: true,
  };
  writeFileSync(join(fromTarball, "typed.tsx"), APP);
  const config = { compilerOptions: { ...compilerOptions, types: ["node"] }, files: ["typed.tsx"] };
  writeFileSync(join(fromTarball, "typed.json"), JSON.stringify(config));
  expect(typeCheck(join(fromTarball, "typed.json"))).toEqual({ stdout: "", status: 0 });
});

test("the app and the test of the guides work as they are printed", async () => {
  const page = ["getting-started", "full-screen", "testing"]
    .map((name) => readFileSync(`docs/${name}.md`, "utf8"))
    .join("\n");
  for (const [, code, name] of page.matchAll(/^```tsx?\n(\/\/ (\S+)\n.*?)^```/gms)) {
    writeFileSync(join(fromTarball, name), code);
  }
  writeFileSync(join(fromTarball, "tsconfig.json"), /^```json\n(.*?)^```/ms.exec(page)?.[1] ?? "");
  const tsx = resolve("node_modules/.bin/tsx");
  expect(await run(fromTarball, tsx, "--test", "app.test.tsx")).toMatch(/pass 3\b/);
  const pty = new Pty(tsx, ["main.tsx"], { cwd: fromTarball });
  await pty.waitFor(/Green tea.*Gyokuro/s);
  pty.type("d");
  await pty.waitFor("Are you sure?");
  pty.type("\rq");
  expect(await pty.exited()).toBe(0);
});

test(
  "an app made by `new` installs, passes its test and its types, and starts",
  async () => {
    const app = join(outside, "My app");
    await run(fromTarball, "node_modules/.bin/react-curses", "new", app);
    await run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund");
    expect(await run(app, "npm", "test")).toMatch(/pass 1\b/);
    expect(typeCheck(app)).toEqual({ stdout: "", status: 0 });
    const pty = new Pty(join(app, "node_modules/.bin/tsx"), ["main.tsx"], { cwd: app });
    await pty.waitFor("1 in all");
    pty.type("Buy milk\r");
    await pty.waitFor(/Buy milk.*2 in all/s);
    pty.type("\x03");
    await pty.exited();

    const dev = new Pty("npm", ["run", "dev"], { cwd: app, env: { HOME: outside } });
    await dev.waitFor("1 in all");
    dev.type("Buy tea\r");
    await dev.waitFor("2 in all");
    const source = join(app, "app.tsx");
    writeFileSync(source, readFileSync(source, "utf8").replace("in all", "notes"));
    await dev.waitFor(/Buy tea.*2 notes/s);
    dev.type("\x03");
    await dev.waitFor("main.tsx ended");
    dev.type("\x03");
    await dev.exited();
  },
  INSTALL_MS,
);

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { main } from "../../examples/replace-ink/main.js";
import { scratchFolder } from "../support/scratch.js";

// A real copy takes a build, so test/system/ink makes that.
vi.mock("../../examples/new/library.js", async (original) => ({
  ...(await original<object>()),
  copyLibrary: (folder: string) => mkdirSync(folder, { recursive: true }),
}));

afterEach(() => void vi.restoreAllMocks());

function appWith(files: Record<string, string | Uint8Array>, inside = "") {
  const folder = join(scratchFolder(files), inside);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(process, "cwd").mockReturnValue(folder);
  return {
    folder,
    run: (...args: string[]) => main(["--no-install", ...args]),
    text: () => readFileSync(join(folder, "package.json"), "utf8"),
    said: () => log.mock.calls.join("\n"),
  };
}

const APP = { name: "app", dependencies: { ink: "^5.0.0", react: "^18.0.0" } };
const FORMATS = {
  "two spaces": (value: object) => `${JSON.stringify(value, null, 2)}\n`,
  "tabs and CRLF": (value: object) => JSON.stringify(value, null, "\t").replaceAll("\n", "\r\n"),
  "one line and a BOM": (value: object) => `\ufeff${JSON.stringify(value)}`,
};

test.for(Object.entries(FORMATS))(
  "it keeps %s, and --undo gives back every byte",
  async ([, format]) => {
    const app = appWith({ "package.json": format(APP) });
    await app.run();
    const changed = JSON.parse(app.text().replace("\ufeff", ""));
    expect(changed).toMatchObject({
      dependencies: {
        ink: "file:./ink-on-curses",
        react: "^19.3.0",
        "react-curses": "file:./vendor/react-curses",
      },
      overrides: { ink: "$ink", react: "$react" },
    });
    expect(app.text()).toBe(format(changed));
    expect(app.said()).toContain('dependencies.ink: "^5.0.0" is now "file:./ink-on-curses"');
    await app.run();
    await app.run("--undo");
    expect(app.text()).toBe(format(APP));
    expect(readdirSync(app.folder)).toEqual(["package.json"]);
  },
);

test.for([
  ["pnpm@10.0.0", { pnpm: { overrides: { ink: "$ink" } } }],
  ["yarn@1.22.0", { resolutions: { ink: "file:./ink-on-curses" } }],
] as const)(
  "with %s, the override goes where that manager looks",
  async ([packageManager, expected]) => {
    const app = appWith({ "package.json": JSON.stringify({ ...APP, packageManager }) });
    await app.run();
    expect(JSON.parse(app.text())).toMatchObject(expected);
  },
);

const NEW_PNPM = { "package.json": JSON.stringify({ ...APP, packageManager: "pnpm@11.0.0" }) };
const MARK = " # react-curses replace-ink";
const entries = (indent: string, newline = "\n") =>
  `${indent}ink: "file:./ink-on-curses"${MARK}${newline}${indent}react: "^19.3.0"${MARK}`;

test.for([
  [undefined, `overrides:${MARK}\n${entries("  ")}\n`],
  ["a: 1", `a: 1\noverrides:${MARK}\n${entries("  ")}`],
  [
    "overrides:\r\n    b: 2\r\ncatalog:\r\n  ink: 5\r\n",
    `overrides:\r\n${entries("    ", "\r\n")}\r\n    b: 2\r\ncatalog:\r\n  ink: 5\r\n`,
  ],
])("from pnpm 11 they go in its own file, which was %j", async ([before, after]) => {
  const app = appWith({ ...NEW_PNPM, ...(before && { "pnpm-workspace.yaml": before }) });
  const path = join(app.folder, "pnpm-workspace.yaml");
  await app.run();
  await app.run();
  expect(readFileSync(path, "utf8")).toBe(after);
  expect(app.text()).not.toContain("overrides");
  await app.run("--undo");
  expect(existsSync(path) ? readFileSync(path, "utf8") : undefined).toBe(before);
});

test("--undo gives pnpm its old lockfile", async () => {
  const app = appWith({ ...NEW_PNPM, "pnpm-lock.yaml": "old" });
  const path = join(app.folder, "pnpm-lock.yaml");
  await app.run();
  writeFileSync(path, "new");
  await app.run();
  await app.run("--undo");
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(app.folder)).toEqual(["package.json", "pnpm-lock.yaml"]);
});

test("--undo keeps the heading of overrides that the user has added since", async () => {
  const app = appWith(NEW_PNPM);
  const path = join(app.folder, "pnpm-workspace.yaml");
  await app.run();
  writeFileSync(path, "  b: 2\n", { flag: "a" });
  await app.run("--undo");
  expect(readFileSync(path, "utf8")).toBe("overrides:\n  b: 2\n");
});

test("an app in another folder keeps the react-curses that it has", async () => {
  const text = JSON.stringify({ dependencies: { ink: "8", "react-curses": "file:own.tgz" } });
  const { folder, run } = appWith({ "app/package.json": text });
  await run("app");
  expect(readdirSync(join(folder, "app"))).toEqual(["ink-on-curses", "package.json"]);
  expect(readFileSync(join(folder, "app/package.json"), "utf8")).toContain("file:own.tgz");
});

test("--undo leaves what the user has changed since", async () => {
  const app = appWith({ "package.json": JSON.stringify(APP) });
  await app.run();
  writeFileSync(join(app.folder, "package.json"), app.text().replace("^19.3.0", "19.3.1"));
  await app.run("--undo");
  expect(JSON.parse(app.text()).dependencies).toEqual({ ink: "^5.0.0", react: "19.3.1" });
});

const withDependencies = (dependencies: object) => ({
  "package.json": JSON.stringify({ dependencies }),
});

test.for([
  [{ "package.json": "{" }, "not valid JSON"],
  [{ "package.json": Buffer.from("\ufeff{}", "utf16le") }, "not UTF-8"],
  [withDependencies({}), "neither this app nor"],
  [withDependencies({ ink: "^2.7.0" }), "Upgrade it first"],
  [
    withDependencies({ ink: "^5.0.0", react: "^18.0.0", "react-dom": "^18.0.0" }),
    "react-dom first",
  ],
  [{ ...withDependencies(APP.dependencies), "ink-on-curses/notes": "" }, "is in the way"],
  [{ ...withDependencies(APP.dependencies), "vendor/react-curses/a": "" }, "is in the way"],
  [{ ...NEW_PNPM, "pnpm-workspace.yaml": "overrides: { b: 2 }" }, "in braces"],
  [{ ...NEW_PNPM, "pnpm-workspace.yaml": "overrides:\n  'react': 18" }, "overrides react already"],
] as const)("it refuses, and changes nothing: $1", async ([files, reason]) => {
  const app = appWith(files);
  const before = app.text();
  await expect(app.run()).rejects.toThrow(reason);
  expect(app.text()).toBe(before);
});

test("it refuses in a workspace, with no package.json, and with nothing to undo", async () => {
  const files = {
    "package.json": '{"workspaces":["apps/*"]}',
    "apps/a/package.json": JSON.stringify(APP),
  };
  await expect(appWith(files, "apps/a").run()).rejects.toThrow("this is a workspace");
  await expect(appWith({}).run()).rejects.toThrow("cannot read package.json");
  await expect(appWith(files).run("--undo")).rejects.toThrow("nothing to undo");
});

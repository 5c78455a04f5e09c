import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { main } from "../../examples/replace-ink/main.js";
import { scratchFolder } from "../support/scratch.js";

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
      dependencies: { ink: "file:./ink-on-curses", react: "^19.3.0" },
      overrides: { ink: "$ink", react: "$react" },
    });
    expect(app.text()).toBe(format(changed));
    expect(app.said()).toContain('dependencies.ink: "^5.0.0" is now "file:./ink-on-curses"');
    await app.run();
    await app.run("--undo");
    expect(app.text()).toBe(format(APP));
    expect(existsSync(join(app.folder, "ink-on-curses"))).toBe(false);
  },
);

test.for([
  ["pnpm-lock.yaml", { pnpm: { overrides: { ink: "$ink" } } }],
  ["yarn.lock", { resolutions: { ink: "file:./ink-on-curses" } }],
] as const)("with %s, the override goes where that manager looks", async ([lock, expected]) => {
  const app = appWith({ "package.json": JSON.stringify(APP), [lock]: "" });
  await app.run();
  expect(JSON.parse(app.text())).toMatchObject(expected);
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

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ssh from "ssh2";
import { afterAll, describe, expect, test } from "vitest";
import { examples } from "../../../examples/catalogue.js";
import { obtainHostKey } from "../../../examples/serve/key-files.js";
import { Emulator } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { bundle, runInPty } from "../../support/pty.js";

const cli = bundle(new URL("../../../examples/cli.ts", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "smoke-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const key = obtainHostKey(ssh, undefined);
writeFileSync(join(cwd, "keys"), `${key.type} ${key.getPublicSSH().toString("base64")}`);
writeFileSync(join(cwd, "a.txt"), Array.from({ length: 99 }, (_, i) => `line ${i + 1}\n`).join(""));

const [CTRL_C, END, DOWN] = ["\x03", "\x1b[F", "\x1b[B"];
const FRESH_MODES = modesOf(new Emulator());

interface Visit {
  args: string[];
  shows: string | RegExp;
  /** Keys to type, and what then shows. */
  step?: [string, string | RegExp];
  /** After Ctrl-C. Default: 0. */
  status?: number;
  /** For one that gives Ctrl-C to a child: the keys that end it. */
  quit?: string;
}

const VISITS: Visit[] = [
  { args: [], shows: "hello", step: [END, "serve"] },
  { args: ["hello"], shows: "Hello, world!", step: [" ", "Hola"] },
  { args: ["pager", "a.txt"], shows: "line 1", step: [END, "line 99"] },
  { args: ["read", "a.txt"], shows: "line 1", step: [END, "line 99"] },
  { args: ["chat"], shows: "Ask the manual", step: ["/he", "/help"] },
  { args: ["files"], shows: "a.txt", step: [END, "keys"] },
  { args: ["top"], shows: "CPU" },
  { args: ["life"], shows: "Life", step: ["c", "Draw"] },
  { args: ["windows"], shows: "Each of", step: ["xx", "═ Derived"] },
  { args: ["panes"], shows: "ctrl+b", step: ["\x02|", / 2 sh/], quit: "\x02q" },
  { args: ["form"], shows: "Name", step: ["Grace", "Grace"] },
  { args: ["tasks", "true", "sleep 600"], shows: "sleep", status: 130 },
  { args: ["classic"], shows: "Score 0", step: ["k".repeat(12), "xx"] },
  { args: ["serve", "--keys", "keys", "--port", "0"], shows: "0 users" },
];

test("every example is visited", () => {
  expect(VISITS.slice(1).map(({ args }) => args[0])).toEqual(examples.map(({ name }) => name));
});

describe.each([
  [80, 24],
  [20, 5],
])("at %i by %i", (columns, rows) => {
  test.each(VISITS)("$args shows its keys, and Ctrl-C hands the terminal back", async (visit) => {
    const pty = runInPty(cli, visit.args, { rows, columns, cwd });
    pty.emulator.xterm.options.windowOptions = { pushTitle: true, popTitle: true };
    await pty.waitFor(visit.shows);
    await pty.waitFor(/\bq |Esc|Ctrl-C|ctrl\+b/);
    if (visit.step) {
      pty.type(visit.step[0]);
      await pty.waitFor(visit.step[1]);
    }
    pty.type(visit.quit ?? CTRL_C);
    expect(await pty.exited()).toBe(visit.status ?? 0);
    expect(modesOf(pty.emulator)).toEqual(FRESH_MODES);
  });
});

test("the menu comes back after a React app, a mistake, inline output and plain curses", async () => {
  const pty = runInPty(cli, [], { cwd });
  const steps = [
    ["", "Try one"],
    ["\r", "Hello, world!"],
    [CTRL_C, "Try one"],
    [`${DOWN}\r\x15nothing\r`, /Try one.*react-curses pager: .*nothing/s],
    [`${END}kk\r\x15false\r`, "Press any key"],
    [" ", "Try one"],
    ["j\r", "Score 0"],
    ["q", "Try one"],
    ["\r", "Score 0"],
    [CTRL_C, "Try one"],
  ] as const;
  for (const [keys, text] of steps) {
    pty.type(keys);
    await pty.waitFor(text);
  }
  pty.type("q");
  expect(await pty.exited()).toBe(0);
  expect(modesOf(pty.emulator)).toEqual(FRESH_MODES);
});

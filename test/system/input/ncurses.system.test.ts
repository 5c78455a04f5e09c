import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { KEY_MOUSE } from "../../../src/curses/index.js";
import { commandsOf, runCommands, SCRIPTS, summary } from "../../curses/input/scripts.js";

const folder = mkdtempSync(join(tmpdir(), "input-driver-"));
const driver = join(folder, "driver");

beforeAll(() => {
  const source = fileURLToPath(new URL("driver.c", import.meta.url));
  execFileSync("cc", ["-o", driver, source, "-lncursesw", "-lutil"]);
});
afterAll(() => rmSync(folder, { recursive: true }));

function runNcurses(commands: string[], TERM = "xterm-256color") {
  const input = `${commands.join("\n")}\n`;
  const output = execFileSync(driver, { input, env: { TERM, LANG: "C.UTF-8" }, encoding: "utf8" });
  return output.split("\n").slice(0, -1);
}

test("the recorded results are what ncursesw gives (record them again with -u)", async () => {
  const results = Object.entries(SCRIPTS).map(([name, script]) => [
    name,
    summary(runNcurses(commandsOf(script))),
  ]);
  await expect(`${JSON.stringify(Object.fromEntries(results), null, 2)}\n`).toMatchFileSnapshot(
    "../../curses/input/fixtures/ncursesw.json",
  );
});

const TERMINALS =
  "xterm-256color tmux-256color screen linux vt100 vt220 rxvt-unicode putty wy50 sun cons25";

describe.each(TERMINALS.split(" "))("on %s", (TERM) => {
  const codes = Array.from({ length: 700 }, (_, index) => index + 1);
  const SETUP = ["raw", "noecho", "nonl", "keypad 1"];

  async function expectAgreement(commands: string[]) {
    const all = [...SETUP, ...commands];
    const labelled = (results: string[]) => results.map((result, n) => `${all[n]}: ${result}`);
    expect(labelled(await runCommands(all, { TERM }))).toEqual(labelled(runNcurses(all, TERM)));
  }

  test("every code has the same name and sequence", async () => {
    await expectAgreement(codes.flatMap((code) => [`keyname ${code}`, `has_key ${code}`]));
    await expectAgreement(codes.map((code) => `keybound ${code} 0`));
  });

  test("every key of the entry gives the same code", async () => {
    const keys = codes.filter((code) => code > 0xff && code !== KEY_MOUSE);
    const bound = runNcurses([...SETUP, ...keys.map((code) => `keybound ${code} 0`)], TERM);
    const sequences = bound.slice(SETUP.length).filter((sequence) => sequence !== "null");
    expect(sequences.length).toBeGreaterThan(15);
    await expectAgreement(sequences.flatMap((sequence) => [`type ${sequence}`, "getch"]));
  });
});

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle, type Pty, runInPty } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";

const cli = bundle(new URL("../../../examples/cli.ts", import.meta.url));
const PREFIX = "\x02";

async function openPanes(cwd = scratchFolder(), columns = 80): Promise<Pty> {
  const env = { SHELL: "/bin/sh", PS1: "ready> ", HOME: cwd };
  const pty = runInPty(cli, ["panes"], { cwd, env, columns, rows: 26 });
  await pty.waitFor("ready>");
  return pty;
}

const prompts = (count: number) => (text: string) => text.split("ready>").length - 1 === count;
const dividerAt = (x: number) => (text: string) => text.indexOf("│") === x;
const drag = (x: number, y: number, toX: number, toY: number) =>
  `\x1b[<0;${x};${y}M\x1b[<32;${toX};${toY}M\x1b[<0;${toX};${toY}m`;

test("panes are split, resized by key and mouse, and closed", async () => {
  const pty = await openPanes(undefined, 81);
  pty.type(`mine=left\r${PREFIX}|`);
  await pty.waitFor(prompts(3));
  pty.type(`${PREFIX}\x1b[D\x1b[D\rstty size\r`);
  await pty.waitFor("24 48");
  pty.type(`${drag(33, 5, 51, 5)}stty size\r`);
  await pty.waitFor("24 30");
  await pty.waitFor(dividerAt(50));
  pty.type(`${PREFIX}-stty size\r`);
  await pty.waitFor(/\b1[01] 30/);
  pty.type(`${drag(5, 9, 5, 9)}echo $mine-one\r`);
  await pty.waitFor("left-one");
  pty.type(`${PREFIX}o${PREFIX}xexit\r`);
  await pty.waitFor(dividerAt(-1));
  expect(pty.text).toContain("left-one");
  pty.type("exit\r");
  expect(await pty.exited()).toBe(0);
});

test("shells that end together all close, and one that ignores the hang-up is killed", async () => {
  const cwd = scratchFolder();
  const pty = await openPanes(cwd);
  pty.type("trap '' HUP; echo $$ > stubborn\r");
  for (const count of [3, 4]) {
    pty.type(`${PREFIX}-`);
    await pty.waitFor(prompts(count));
    pty.type("echo $$ >> pids; echo no''ted; exec sleep 600\r");
    await pty.waitFor((text) => text.split("noted").length === count - 1);
  }
  const pidsIn = (name: string) => readFileSync(join(cwd, name), "utf8").trim().split("\n");
  for (const pid of pidsIn("pids")) process.kill(Number(pid));
  await pty.waitFor((text) => !text.includes("─"));
  pty.type(`${PREFIX}q`);
  expect(await pty.exited()).toBe(0);
  expect(() => process.kill(Number(pidsIn("stubborn")[0]), 0)).toThrow("ESRCH");
});

test.for([
  ["lines", "yes flood"],
  ["queries whose answers it never reads", `stty -icanon -echo; yes "$(printf 'flood\\033[c')"`],
])("beside a flood of %s, another pane works", async ([, command]) => {
  const pty = await openPanes();
  pty.type(`${command}\r`);
  await pty.waitFor(/(flood\s+){20}/);
  pty.type(`${PREFIX}|echo $((6 * 7))nd\r`);
  await pty.waitFor("42nd");
  pty.type(`${PREFIX}q`);
  expect(await pty.exited()).toBe(0);
});

test("a long paste arrives whole at a child that echoes it", async () => {
  const cwd = scratchFolder();
  const pty = await openPanes(cwd);
  const text = "0123456789".repeat(30_000);
  pty.type(`stty raw -echo; echo wait''ing; head -c ${text.length} | tee got; echo do''ne\r`);
  await pty.waitFor("waiting");
  pty.type(`\x1b[200~${text}\x1b[201~`);
  await pty.waitFor(/d\n?o\n?n\n?e/);
  expect(readFileSync(join(cwd, "got"), "utf8")).toBe(text);
});

test("`windows` looks in a pane as it does outside, after keys and a drag", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "run"), `exec "${process.execPath}" "${cli}" windows`);
  const inside = await openPanes(cwd);
  const outside = runInPty(cli, ["windows"], { env: { COLORTERM: "truecolor" } });
  inside.type(". ./run\r");
  const cellsOf = ({ emulator }: Pty, top: number) =>
    Array.from({ length: 24 * 80 }, (_, index) => {
      const line = emulator.xterm.buffer.active.getLine(top + Math.floor(index / 80));
      const cell = line.getCell(index % 80);
      const text = cell.getChars().trim();
      const ink = text && [cell.getFgColor(), cell.isBold(), cell.isDim()];
      return [text, ink, cell.getBgColor(), cell.isInverse()].join();
    }).join("\n");
  for (const pty of [outside, inside]) {
    await pty.waitFor("Welcome");
    const lines = pty.emulator.lines();
    const y = lines.findIndex((line) => line.includes("Welcome")) + 1;
    const x = lines[y - 1].indexOf("Welcome") + 1;
    pty.type(`${drag(x, y, x + 20, y + 2)}\x1b[B`);
    await pty.waitFor(() => pty.emulator.lines()[y + 2]?.includes("═ Welcome"));
  }
  await expect.poll(() => cellsOf(inside, 1) === cellsOf(outside, 0)).toBe(true);
});

import { expect, test } from "vitest";
import { mockServer } from "../../examples/mock-server.js";
import { modesOf } from "../../support/modes.js";
import { bundle } from "../../support/pty.js";
import { numberedLines, scratchFolder } from "../../support/scratch.js";
import { Shell } from "../../support/shell.js";

const CLI = bundle(new URL("../../../examples/cli.ts", import.meta.url));
const COMMAND = '"$NODE" "$CLI"';

const openShell = () =>
  Shell.open({
    rows: 12,
    cwd: scratchFolder({ old: numberedLines(60), new: numberedLines(60).replace("e 55", "e LV") }),
    env: { CLI },
  });

test("read shows git's coloured patch from a pipe, with keys from the terminal", async () => {
  const shell = await openShell();
  const modes = modesOf(shell.emulator);
  shell.type(`git diff --no-index --color -U99 old new | ${COMMAND} read\r`);
  await shell.waitFor(/old → new \+1 -1.*q quit/s);
  shell.type("s/LV\r");
  await shell.waitFor(/55 - line 55 +│55 \+ line LV.*1 of 1/s);
  shell.type("q");
  expect(await shell.prompt()).toBe(0);
  expect(modesOf(shell.emulator)).toEqual(modes);
});

test("read shows what a slow pipe has sent so far", async () => {
  const shell = await openShell();
  shell.type(`(echo '- one'; sleep 600) | ${COMMAND} read --as md\r`);
  await shell.waitFor(/• one.*reading/s);
  shell.type("q");
  await shell.waitFor((text) => !text.includes("• one"));
});

test("chat leaves each row of a tall reply in the scrollback once, across the full screen", async () => {
  const [shell, mock] = await Promise.all([openShell(), mockServer()]);
  const modes = modesOf(shell.emulator);
  shell.type(`cat old | ${COMMAND} chat ${mock.args.join(" ")} Count\r`);
  const call = await mock.nextCall();
  expect(call.body.messages[0].content).toBe(`Count\n\n${numberedLines(60).trimEnd()}`);
  const rows = Array.from({ length: 90 }, (_, index) => `row ${index + 10}`);
  const stream = async (part: string[], lineOf: (row: string) => string) => {
    for (const row of part) call.say(`${lineOf(row)}\n`);
    await shell.waitFor(part.at(-1));
  };
  call.say("| name |\n|-|\n");
  await stream(rows.slice(0, 30), (row) => `| ${row} |`);
  shell.type("draft\x0f");
  await shell.waitFor("Transcript");
  call.say("\n```js\n");
  await stream(rows.slice(30, 60), (row) => row);
  shell.type("q");
  await shell.waitFor("❯ draft");
  call.say("```\n");
  await stream(rows.slice(60), (row) => `- ${row}`);
  call.finish();
  await shell.waitFor("Ctrl-C quit");
  shell.type("\x03");
  expect(await shell.prompt()).toBe(0);
  const all = shell.emulator.lines({ scrollback: true }).join("\n");
  expect(all.match(/\[Paste.*|row \d+|Ctrl-|draft/g)).toEqual(["[Paste 1: 60 lines]", ...rows]);
  expect(modesOf(shell.emulator)).toEqual(modes);
});

test("into a pipe, chat fails if the reply is cut, and keeps what came", async () => {
  const [shell, mock] = await Promise.all([openShell(), mockServer()]);
  const status = shell.run(`${COMMAND} chat ${mock.args.join(" ")} Tea > reply`);
  const call = await mock.nextCall();
  call.say("Half");
  call.response.end();
  expect(await status).toBe(1);
  await shell.run("cat reply");
  expect(shell.text).toMatch(/react-curses chat: .*the reply was cut off\n.*\nHalf\n/);
});

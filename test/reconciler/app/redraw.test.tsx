import { Text, useInput } from "react-curses";
import { expect, test } from "vitest";
import { renderOnEmulator } from "../../support/app.js";

function App({ consumes }: { consumes: boolean }) {
  useInput(() => consumes);
  return <Text>frame</Text>;
}

async function afterJunkAndCtrlL(junk: string, { consumes = false, inline = false }) {
  const { emulator } = renderOnEmulator(<App consumes={consumes} />, { inline });
  await emulator.settled();
  emulator.xterm.write(junk);
  emulator.stdin.write("\x0c");
  await emulator.settled();
  return emulator;
}

test("Ctrl-L repaints, whatever pen, character set and margins another program left", async () => {
  const emulator = await afterJunkAndCtrlL("\x1b[2J\x1b[3;5r\x1b[4H\x1b[41m\x1b(0junk", {});
  expect(emulator.lines()).toEqual(["frame"]);
  expect(emulator.cell(0, 0)?.isBgDefault()).toBe(true);
});

test("Ctrl-L repaints an inline frame", async () => {
  const emulator = await afterJunkAndCtrlL("\rjunk junk", { inline: true });
  expect(emulator.lines()).toEqual(["frame"]);
});

test("a Ctrl-L that the app consumes repaints nothing", async () => {
  const emulator = await afterJunkAndCtrlL("\x1b[2J\x1b[Hjunk", { consumes: true });
  expect(emulator.lines()).toEqual(["junk"]);
});

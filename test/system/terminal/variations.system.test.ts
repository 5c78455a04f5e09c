import { describe, expect, test } from "vitest";
import { modesOf } from "../../support/modes.js";
import { RUNTIME } from "../runtimes/runtimes.js";
import { commandFor, openSession, start } from "./session.js";

const APP = commandFor("variations.tsx");

test("an app on stderr leaves stdout for its result", async () => {
  const { shell, read, expectShellBack } = await start(`${APP} stderr > out`);
  shell.type("a");
  await expectShellBack(0);
  expect(read("out")).toBe("chose a\n");
});

test.each([
  ["without patchConsole, console text is not held", "unpatched"],
  ["one screen's console capture does not catch the frames of another", "beneath"],
])("%s", async (_name, variation) => {
  const { shell, expectShellBack } = await start(`${APP} ${variation}`);
  shell.type("a");
  expect(await expectShellBack(0)).toContain("chose a");
});

test("apps and readline take turns on one terminal, and lose no key", async () => {
  const { shell, press, expectShellBack } = await start(`${APP} series`);
  await press("a", "name?");
  await press("Ada\r", "again");
  shell.type("b");
  expect(await expectShellBack(0)).toMatch(/name\? Ada\nagain\nchose a,Ada,b\n\$$/);
});

test.each([
  ["process.exit", "x", 4],
  ["exit()", "u", 0],
])("%s while suspended leaves the terminal with the shell", async (_what, key, status) => {
  const { shell, expectShellBack } = await start(`${APP} once`);
  shell.type(key);
  await expectShellBack(status);
});

describe("a second real tty", () => {
  async function startGuest() {
    // The other way round, the host would inherit the guest's pty and keep it from hanging up.
    const host = await openSession();
    const guest = await openSession();
    await guest.press("tty; sleep 600\r", /^\/dev\/.*\d$/m);
    await host.press(`${APP} guest ${/^\/dev\/.*/m.exec(guest.shell.text)?.[0]}\r`, "ready");
    await guest.shell.waitFor(/^guest$/);
    return { guest, host };
  }

  test("is handed back when the process exits", async () => {
    const { guest, host } = await startGuest();
    host.shell.type("q");
    await host.expectShellBack(5);
    guest.shell.type("\x03");
    await guest.expectShellBack(130);
  });

  // On Deno, writes to a TTY block.
  test.skipIf(RUNTIME === "deno")(
    "that has stalled holds nobody up, and is handed back when it reads again",
    async () => {
      const { guest, host } = await startGuest();
      guest.shell.setReading(false);
      await host.press("f", "still here");
      guest.shell.setReading(true);
      await guest.shell.waitFor(() => modesOf(guest.shell.emulator).screen === "normal");
      expect(guest.before).toMatchObject(modesOf(guest.shell.emulator));
    },
  );

  test("can hang up without ending the process", async () => {
    const { guest, host } = await startGuest();
    guest.shell.hangUp();
    await guest.shell.exited();
    await host.press("f", "still here");
  });
});

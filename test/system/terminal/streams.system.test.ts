import { describe, expect, test } from "vitest";
import { RUNTIME } from "../runtimes/runtimes.js";
import { FLOOD_LINES, TICKS } from "./programs/actions.js";
import { APPS, CURSES, FULL_SCREEN_APPS, INLINE, openSession, REACT, start } from "./session.js";

const PRINTED = /^from log\nfrom stderr\n\(node:\d+\) Warning: from a warning\n/m;

describe.each(FULL_SCREEN_APPS)("%s", (_name, app) => {
  test("holds what it prints until it has ended", async () => {
    const { shell, press, expectShellBack } = await start(app);
    await press("l", "logged");
    expect(shell.text).toBe("size 24x80\nlogged");
    shell.type("t");
    expect(await expectShellBack(1)).toMatch(PRINTED);
  });

  test("lets stderr through at once if that is a file", async () => {
    const { press, read } = await start(`${app} 2> errors`);
    await press("l", "logged");
    expect(read("errors")).toMatch(/^from stderr\n.*from a warning/);
  });

  test("takes keys from the terminal when stdin is data", async () => {
    const { shell, press, expectShellBack } = await start(`echo qqq | ${app}`);
    await press("k", "key k");
    await press("d", "data qqq");
    shell.type("q");
    await expectShellBack(0);
  });

  test.each(["$app | cat", "TERM=dumb $app"])("is plain text as %s", async (command) => {
    const { shell, expectShellBack } = await openSession();
    const from = shell.output.length;
    shell.type(`${command.replace("$app", `${app} key:p key:q`)}\r`);
    await shell.waitFor("pid");
    expect(shell.output.slice(from)).toMatch(/^[^\x1b]*\r\nsize 24x80\r\npid \d+ \.\r\n/);
    await expectShellBack(0);
  });

  test.each(["unset TERM;", "TERM=no-such-terminal", "TERM=vt100", "TERM=linux"])(
    "works after %s",
    async (setting) => {
      const { shell, press, expectShellBack } = await start(`${setting} ${app}`);
      await press("k", /^size 24x80\nkey k$/);
      shell.type("q");
      await expectShellBack(0);
    },
  );
});

describe.each(APPS)("%s", (_name, app) => {
  // On Deno, writes to a TTY block.
  test.skipIf(RUNTIME === "deno")(
    "keeps running while the terminal does not read, then shows the newest frame",
    async () => {
      const { shell, read } = await start(app, { rows: 40, columns: 200 });
      shell.setReading(false);
      shell.type("a");
      await shell.waitFor(() => read("ticked") !== undefined);
      shell.setReading(true);
      await shell.waitFor(new RegExp(`size 40x200\ntick ${TICKS} é(\n(é ){99}é){38}$`));
      // Every frame takes over 10,000 bytes.
      expect(shell.output.length).toBeLessThan((TICKS * 10_000) / 10);
    },
  );

  test("follows a resize", async () => {
    const { shell } = await start(app);
    await shell.resize(10, 100);
    await shell.waitFor(/size 10x100\nready$/);
  });
});

test("a full-screen flood keeps the newest lines, and says how many it dropped", async () => {
  const { shell, press } = await start(CURSES);
  await press("f", "flooded");
  shell.type("q");
  await shell.prompt();
  const dropped = Number(/(\d+) lines of earlier output dropped/.exec(shell.output)?.[1]);
  const kept = shell.output.match(/^line \d+/gm) ?? [];
  expect(kept[0]).toBe(`line ${dropped + 1}`);
  expect(dropped + kept.length).toBe(FLOOD_LINES);
});

describe("inline", () => {
  test("static items and console text go above the frame, in order", async () => {
    const { shell, press, expectShellBack } = await start(`${INLINE} static`);
    await press("l", "logged");
    await press("+", "item 1");
    shell.type("q");
    const text = await expectShellBack(0);
    expect(text).toMatch(PRINTED);
    expect(text).toMatch(/static\nitem 0\nfrom log\n.*\nitem 1\nsize 24x80\nlogged\n\$$/s);
    expect(text.match(/size/g)).toHaveLength(1);
  });

  test("every line of a flood is shown or counted", async () => {
    const { shell, press } = await start(INLINE);
    await press("f", /line 30000 -+\nsize 24x80\nflooded$/);
    const notes = [...shell.output.matchAll(/(\d+) lines of earlier output dropped/g)];
    const dropped = notes.reduce((sum, note) => sum + Number(note[1]), 0);
    expect(dropped + (shell.output.match(/line \d+ -/g)?.length ?? 0)).toBe(FLOOD_LINES);
  });
});

describe("piped", () => {
  test("a React app prints its static items and its last frame, and ends by itself", async () => {
    const { shell, read } = await openSession();
    // Deno does not tell that a process is idle while a module is waiting at its top level.
    const awaits = RUNTIME === "deno" ? "" : "awaits";
    expect(await shell.run(`${INLINE} static ${awaits} key:p > out`)).toBe(0);
    expect(read("out")).toMatch(/^item 0\nsize 24x80\npid \d+ \.\n$/);
  });

  test.each(["", "key:s"])("stops quietly when the reader has gone (%s)", async (flag) => {
    const { shell, read } = await openSession();
    await shell.run(`(${REACT} endless ${flag} 2> errors; echo $? > status) | head -1 > out`);
    expect([read("out"), read("errors"), read("status")]).toEqual(["item 0\n", "", "0\n"]);
  });
});

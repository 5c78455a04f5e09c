import { Writable } from "node:stream";
import { render, Static, Text } from "react-curses";
import { describe, expect, test, vi } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { Echo } from "./echo.js";
import { mount } from "./mount.js";

describe("many terminals", () => {
  const KINDS = [
    { env: { TERM: "xterm-256color", COLORTERM: "truecolor" }, color: 0x336699 },
    { env: { TERM: "xterm-256color" }, color: 60 },
    { env: { TERM: "vt100" }, color: -1 },
  ];

  test("200 roots, typed into at once, each show their own screen", async () => {
    const listeners = () =>
      process.eventNames().map((name) => process.listenerCount(name as never));
    const before = listeners();
    const users = Array.from({ length: 200 }, (_, n) => {
      const { env, color } = KINDS[n % KINDS.length];
      const emulator = new Emulator(2 + (n % 3), 5 + (n % 7));
      return {
        ...mount(<Echo color="#336699" />, { env }, emulator),
        color,
        keys: `user${1e4 + n}`,
      };
    });
    for (let at = 0; at < 9; at++) {
      for (const { emulator, keys } of users) emulator.stdin.write(keys[at]);
      await new Promise(setImmediate);
    }
    await Promise.all(users.map(({ shown }) => shown()));
    for (const { emulator, keys, color } of users) {
      const rows = `>${keys}`.match(new RegExp(`.{1,${emulator.xterm.cols}}`, "g"));
      expect(emulator.lines()).toEqual(rows);
      expect(emulator.cell(0, 0)?.getFgColor()).toBe(color);
    }
    expect(listeners()).toEqual(before);
  });

  test.each<[string, (emulator: Emulator) => unknown]>([
    ["closing", ({ stdout }) => stdout.emit("close")],
    ["an error on its output", ({ stdout }) => stdout.emit("error", new Error("EPIPE"))],
    ["Ctrl-C", ({ stdin }) => stdin.write("\x03")],
    ["a throw", ({ stdin }) => stdin.write("!")],
  ])("one that ends by %s leaves the others alone", async (how, end) => {
    const [first, second] = [mount(<Echo />), mount(<Echo />)];
    const ending = second.app.waitUntilExit().catch((error) => error.message);
    end(second.emulator);
    expect(await ending).toBe(how === "a throw" ? "It broke" : undefined);
    expect(second.emulator.stdin.isRaw).toBe(false);
    expect(await first.type("ab")).toEqual([">ab"]);
  });
});

describe("a stream that stops draining", () => {
  function stalled(inline: boolean) {
    const emulator = new Emulator(6, 20);
    const waiting: (() => void)[] = [];
    const link = new Writable({
      highWaterMark: 1,
      write: (chunk, _encoding, done) => waiting.push(() => emulator.stdout.write(chunk, done)),
    });
    const stdout = Object.assign(link, { rows: 6, columns: 20 });
    const mounted = mount(<Text>frame 0</Text>, { stdout, inline }, emulator);
    const drain = () => {
      while (waiting.length > 0) waiting.shift()?.();
      return mounted.shown();
    };
    return { ...mounted, link, drain };
  }

  test.each([false, true])("holds one frame, then gets the newest (inline: %s)", async (inline) => {
    const { app, link, drain } = stalled(inline);
    const held = link.writableLength;
    for (let frame = 1; frame <= 100; frame++) {
      app.rerender(<Text>frame {frame}</Text>);
      await Promise.resolve();
    }
    expect(link.writableLength).toBe(held);
    await drain();
    expect(await drain()).toEqual(["frame 100"]);
  });

  test("still gets every static item, the last frame and its modes back", async () => {
    const { app, emulator, drain } = stalled(true);
    const before = modesOf(emulator);
    for (const items of [["a"], ["a", "b"]]) {
      app.rerender(
        <>
          <Static items={items}>{(item) => <Text>{item}</Text>}</Static>
          <Text>{items.length} done</Text>
        </>,
      );
      await Promise.resolve();
    }
    app.unmount();
    expect(await drain()).toEqual(["a", "b", "2 done"]);
    expect(modesOf(emulator)).toEqual(before);
  });
});

test("a stream that throws ends its app quietly", async () => {
  const write = vi.fn(() => {
    throw new Error("EPIPE");
  });
  const app = render(<Text>a</Text>, { stdout: { write, isTTY: true }, env: XTERM_ENV });
  expect(await app.waitUntilExit()).toBeUndefined();
  expect(write).toHaveBeenCalledOnce();
});

describe("inline", () => {
  const lines = (count: number, label: string) =>
    Array.from({ length: count }, (_, y) => `${label} ${y}`);

  function belowHistory(text: string) {
    const emulator = new Emulator(6, 20);
    emulator.stdout.write(`${lines(8, "old").join("\n")}\n`);
    return mount(<Text>{text}</Text>, { inline: true }, emulator);
  }

  test("content taller than the screen piles up no copies and wipes nothing", async () => {
    const { app, emulator, shown } = belowHistory("start");
    for (const label of ["a", "b", "c"]) {
      app.rerender(<Text>{lines(15, label).join("\n")}</Text>);
      expect(await shown()).toEqual([...lines(8, "old"), ...lines(15, label).slice(-6)]);
    }
    app.rerender(<Text>short</Text>);
    app.unmount();
    expect(await shown()).toEqual([...lines(8, "old"), "short"]);
    expect(emulator.writes.join("")).not.toMatch(/\[[23]J|\[H|\[\?1049/);
  });

  test("a resize that rewraps it leaves one copy", async () => {
    const { emulator, shown } = belowHistory("aaaa bbbb cccc dddd\nend");
    await emulator.resize(6, 10);
    expect(await shown()).toEqual([...lines(8, "old"), "aaaa bbbb", "cccc dddd", "end"]);
    await emulator.resize(6, 20);
    expect(await shown()).toEqual([...lines(8, "old"), "aaaa bbbb cccc dddd", "end"]);
  });
});

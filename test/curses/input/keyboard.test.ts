import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import * as curses from "../../../src/curses/index.js";
import { MAX_QUEUED_KEYS } from "../../../src/curses/input/input-queue.js";
import { DEFAULT_ESC_DELAY, PATIENCE } from "../../../src/curses/input/timed-decoder.js";
import { seeded } from "../../support/random.js";
import { openSession } from "./session.js";

describe("waiting for the rest", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function expectGivenUpAfter(delay: number, heard: string[], events: string[]) {
    vi.advanceTimersByTime(delay - 1);
    expect(heard).toEqual([]);
    vi.advanceTimersByTime(3);
    expect(heard).toEqual(events);
    expect(vi.getTimerCount()).toBe(0);
  }

  test.each([
    ["\x1b", DEFAULT_ESC_DELAY, ["escape"]],
    ["\x1b[", PATIENCE.introducer, ["meta+["]],
    ["\x1b[<0", PATIENCE.sequence, ["meta+[", "<", "0"]],
    ["\x1b[200~half\r", PATIENCE.sequence, ["paste half\n"]],
  ])("%j is given up after %i ms", (bytes, delay, events) => {
    const { type, listen } = openSession();
    const heard = listen();
    type(bytes);
    expectGivenUpAfter(delay, heard, events);
  });

  test.each([
    ["700", 700],
    ["soon", DEFAULT_ESC_DELAY],
    ["-5", DEFAULT_ESC_DELAY],
  ])("ESCDELAY=%s makes the Esc delay %i ms", (ESCDELAY, delay) => {
    const { type, listen } = openSession({ ESCDELAY });
    const heard = listen();
    expect(curses.get_escdelay()).toBe(delay);
    type("\x1b");
    expectGivenUpAfter(delay, heard, ["escape"]);
  });

  test("set_escdelay overrides ESCDELAY", () => {
    const { type, listen } = openSession({ ESCDELAY: "700" });
    const heard = listen();
    expect(curses.set_escdelay(10)).toBe(curses.OK);
    type("\x1b");
    expectGivenUpAfter(10, heard, ["escape"]);
  });

  test("a sequence survives a slow link, and leaves no timer behind", () => {
    const { type, listen } = openSession();
    const heard = listen();
    type("\x1b[1");
    for (const byte of ";5C") {
      vi.advanceTimersByTime(PATIENCE.sequence - 1);
      type(byte);
    }
    expect(heard).toEqual(["ctrl+right"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("an LF long after a CR is a key of its own", () => {
    const { type, listen } = openSession();
    const heard = listen();
    type("\r");
    type("\n");
    type("\r");
    vi.advanceTimersByTime(1000);
    type("\n");
    expect(heard).toEqual(["enter", "enter", "enter"]);
  });

  test("flushPending and dispose stop the timer", () => {
    const { type, listen, keyboard } = openSession();
    const heard = listen();
    type("\x1b");
    keyboard.flushPending();
    type("\x1b[200~");
    keyboard.dispose();
    expect(heard).toEqual(["escape"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("notimeout waits for ever", async () => {
    const { type } = openSession();
    curses.keypad(curses.stdscr, true);
    curses.notimeout(curses.stdscr, true);
    const key = curses.getch();
    type("\x1b");
    await vi.advanceTimersByTimeAsync(60_000);
    type("OA");
    expect(await key).toBe(curses.KEY_UP);
  });

  test.each([
    [100, [curses.BUTTON1_DOUBLE_CLICKED]],
    [200, [curses.BUTTON1_CLICKED, curses.BUTTON1_CLICKED]],
  ])("two clicks %i ms apart", async (gap, states) => {
    const { type } = openSession();
    curses.keypad(curses.stdscr, true);
    curses.mousemask(curses.ALL_MOUSE_EVENTS);
    const seen: unknown[] = [];
    const reading = (async () => {
      while ((await curses.getch()) === curses.KEY_MOUSE) seen.push(curses.getmouse()?.bstate);
    })();
    for (const pause of [gap, 200]) {
      type("\x1b[<0;1;1M\x1b[<0;1;1m");
      await vi.advanceTimersByTimeAsync(pause);
    }
    type("q");
    await reading;
    expect(seen).toEqual(states);
  });
});

describe("listeners", () => {
  test("hear the input stream, one call a key", async () => {
    const { emulator, listen } = openSession();
    const heard = listen();
    emulator.stdin.write("ab\x1b[A\x03");
    await vi.waitFor(() => expect(heard).toEqual(["a", "b", "up", "ctrl+c"]));
  });

  test("never hear a reply, which goes to the terminal", () => {
    const { screen, type, listen } = openSession();
    const handleReply = vi.spyOn(screen.terminal, "handleReply");
    const heard = listen();
    type("a\x1b[?2026;2$yb");
    expect(heard).toEqual(["a", "b"]);
    expect(handleReply.mock.calls).toEqual([["\x1b[?2026;2$y"]]);
  });

  test("one that throws costs nobody a key", () => {
    const { keyboard, type, listen } = openSession();
    const unsubscribe = keyboard.subscribe(() => {
      throw new Error("broken");
    });
    const heard = listen();
    expect(() => type("ab\x1b[")).toThrow("broken");
    unsubscribe();
    type("A");
    expect(heard).toEqual(["a", "b", "up"]);
  });

  test("what one feeds comes after what was typed already", () => {
    const { keyboard, type, listen } = openSession();
    keyboard.subscribe((event) => event.type === "key" && event.name === "a" && type("z"));
    const heard = listen();
    type("ab");
    expect(heard).toEqual(["a", "b", "z"]);
  });

  test("a waiting getch goes first, and what it leaves follows in order", async () => {
    const { type, listen } = openSession();
    const heard = listen();
    const key = curses.getch();
    type("ab");
    expect(await key).toBe(97);
    type("c");
    await vi.waitFor(() => expect(heard).toEqual(["b", "c"]));
  });

  test("hear what was typed before they came", async () => {
    const { type, listen } = openSession();
    type("a\x1b[B");
    const heard = listen();
    await vi.waitFor(() => expect(heard).toEqual(["a", "down"]));
  });
});

test("keys that nobody reads take bounded room", () => {
  const { keyboard, type } = openSession();
  type("a".repeat(MAX_QUEUED_KEYS + 10));
  expect(keyboard.queue.length).toBe(MAX_QUEUED_KEYS);
});

test("random bytes never wedge a read", async () => {
  const { keyboard, type } = openSession();
  const random = seeded(1);
  const alphabet = [...Buffer.from("\x1b\x1b[[O<;0123Mm~u\r\x7fé中")];
  const byte = () => (random.chance(0.8) ? random.pick(alphabet) : random.int(0, 255));
  curses.raw();
  curses.nodelay(curses.stdscr, true);
  curses.mousemask(-1);
  curses.mouseinterval(0);
  for (let round = 0; round < 100; round++) {
    curses.keypad(curses.stdscr, random.chance(0.5));
    type(Uint8Array.from({ length: 30 }, byte));
    keyboard.flushPending();
    while (keyboard.queue.length > 0)
      await random.pick([curses.getch, curses.get_wch, curses.getstr])();
    type("q");
    expect(await curses.getch()).toBe(113);
  }
});

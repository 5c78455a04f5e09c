import { describe, expect, test } from "vitest";
import { pressing } from "./keyboard.js";
import { type Launched, launch, program } from "./launch.js";
import { TERMINALS, type TerminalKind } from "./terminals.js";

const EVENTS = program("events.tsx");

const words = (text: string) => text.split(" ");
const MOVES = words("up down left right home end delete");
const PLAIN = [
  ...words("1 / enter tab backspace space insert pageup pagedown"),
  ...MOVES,
  ...Array.from({ length: 12 }, (_, index) => `f${index + 1}`),
];
const CHORDS = [
  ...["shift+", "ctrl+", "alt+"].flatMap((held) => MOVES.map((key) => held + key)),
  // C ends the app. H, I and M send what Backspace, Tab and Enter do.
  ...[..."abdefgjklnopqrstuvwxyz"].map((letter) => `ctrl+${letter}`),
  ...words("shift+tab ctrl+space alt+1 alt+backspace ctrl+alt+e shift+f3 ctrl+f5"),
  ...words("alt+enter ctrl+insert ctrl+_ ctrl+shift+left ctrl+shift+right"),
];
const LETTERS = words("a shift+a alt+a alt+b alt+d alt+f alt+w alt+z alt+shift+b");
const TOLD_APART = words(
  "shift+enter ctrl+enter ctrl+backspace ctrl+h ctrl+i ctrl+m ctrl+1 ctrl+/ alt+b",
);
const KEYPAD = words(
  "pad7 pad8 pad9 pad4 pad6 pad1 pad2 pad3 pad0 pad. padenter padplus pad- pad*",
);
const KEYPAD_MOVES = words("home up pageup left right end down pagedown insert delete enter + - *");
const KEYPAD_DIGITS = words("7 8 9 4 6 1 2 3 0 . enter + - *");

/** Each key to press under a lock, and what the app should hear of it. */
function keysFor(kind: TerminalKind, lock?: string): string[][] {
  const isCaps = lock === "capslock";
  const keys = [...PLAIN, ...CHORDS, ...(isCaps ? [] : LETTERS)];
  if (kind.hasKeyModifiers) keys.push(...TOLD_APART);
  const onKeypad = lock === "numlock" ? KEYPAD_DIGITS : KEYPAD_MOVES;
  return [
    ...keys.map((key) => [key, key]),
    ...KEYPAD.map((key, index) => [key, onKeypad[index]]),
    ...(isCaps ? [["a", "shift+a"]] : []),
  ].filter(([key]) => !kind.keeps?.test(key) && !(isCaps && kind.keepsUnderCapsLock?.test(key)));
}

/** Does something with xdotool, and gives what the app heard of it. */
async function heard({ xdotool, hear }: Launched, ...actions: (string | number)[]) {
  if (actions.length > 0) await xdotool(...actions);
  await xdotool(...pressing(","));
  return hear(",");
}

async function checkKeys(terminal: Launched, kind: TerminalKind, lock?: string) {
  const keys = keysFor(kind, lock);
  const locking = lock === undefined ? [] : [lock];
  const presses = pressing(...locking, ...keys.map(([key]) => key), ...locking);
  expect.soft(await heard(terminal, ...presses), lock).toEqual(keys.map(([, name]) => name));
}

async function checkMouse(terminal: Launched) {
  const { desktop, pointAt } = terminal;
  const isReported = async () => (await heard(terminal, ...pointAt(9, 9), "click", 5)).length > 0;
  await desktop.until(isReported, "the mouse to be on");
  const drag = ["mousedown", 1, ...pointAt(5, 70), "mouseup", 1];
  const events = await heard(terminal, ...pointAt(2, 4), ...drag, "click", 4, "click", 5);
  expect
    .soft(events)
    .toEqual(["down left 2,4", "drag left 5,70", "up left 5,70", "wheel -1", "wheel 1"]);
}

describe.each(Object.entries(TERMINALS))("in %s", (_, kind) => {
  test("keys, the mouse and a paste arrive, and Ctrl-C ends the app under Caps Lock", async () => {
    const terminal = await launch(kind, EVENTS);
    const { desktop, hear, order, window, xdotool } = terminal;
    // The modes that go before the first frame have then passed through any multiplexer.
    const isDrawn = () => terminal.colorAt(desktop.picture(), 0, 0) === "green";
    await desktop.until(isDrawn, "the first frame");
    await xdotool("windowfocus", "--sync", window);
    // At the first key kitty asks which modifiers are down, so no chord may be close behind it.
    await heard(terminal);
    expect
      .soft(await order("describe"))
      .toEqual([
        `hasKeyModifiers ${kind.hasKeyModifiers === true}`,
        `colorScheme ${kind.colorScheme}`,
      ]);

    for (const lock of [undefined, "capslock", "numlock"]) await checkKeys(terminal, kind, lock);
    // Before the mouse is on: from then, GNU screen holds a lone Esc back until the next key.
    await xdotool(...pressing("escape"));
    expect.soft(await hear("escape")).toEqual([]);
    await order("mouse");
    await checkMouse(terminal);

    await desktop.select("one\ntwo é");
    await xdotool(...pressing("shift+insert"));
    expect.soft(await hear('paste "one\\ntwo é"')).toEqual([]);

    await xdotool(...pressing("capslock", "ctrl+c"));
    expect(await hear("exited")).toEqual([]);
  });
});

import { expect, test } from "vitest";
import { encodeKey, encodeMouse, encodePaste } from "../../../src/curses/input/encode.js";
import { decode, describeTokens, utf8 } from "./decoding.js";

const readBack = (text: string) => describeTokens(decode([utf8(text)]));

test.each([
  ["A", "A"],
  ["+", "+"],
  ["ctrl+a", "\x01"],
  ["Ctrl+C", "\x03"],
  ["alt+x", "\x1bx"],
  ["shift+tab", "\x1b[Z"],
  ["shift+enter", "\x1b[13;2u"],
  ["ctrl++", "\x1b[43;5u"],
  ["f1", "\x1bOP"],
  ["f5", "\x1b[15~"],
  ["end", "\x1b[F"],
  ["ctrl+right", "\x1b[1;5C"],
])("%s is %j", (key, bytes) => {
  expect(encodeKey(key)).toBe(bytes);
});

test("every key with every set of modifiers is read back as itself", () => {
  const named = "enter tab escape backspace space delete insert up down left right home end pageup";
  const keys = [
    ...`${named} pagedown`.split(" "),
    ..."abcdefghijklmnopqrstuvwxyz019[]\\_@^+/é中",
    ...Array.from({ length: 35 }, (_, n) => `f${n + 1}`),
  ];
  for (let bits = 0; bits < 16; bits++) {
    const held = ["ctrl+", "meta+", "shift+", "super+"].filter((_, n) => bits & (1 << n)).join("");
    expect(keys.flatMap((key) => readBack(encodeKey(held + key)))).toEqual(
      keys.map((key) => held + key),
    );
  }
});

test.each(["", "entre", "ctrl+", "hyper+a", "f36", "constructor"])("%j is refused", (key) => {
  expect(() => encodeKey(key)).toThrow(/^Unknown (key|modifier) "/);
});

test("mouse events and pastes are read back", () => {
  const at = { y: 3, x: 250 };
  const bytes = [
    encodeMouse({ ...at, action: "press", button: 3, ctrl: true }),
    encodeMouse({ ...at, action: "release", button: 1 }),
    encodeMouse({ ...at, action: "move", button: 0 }),
    encodeMouse({ ...at, action: "wheel", button: 5 }),
    encodePaste("a\x1b\x1b[201~b"),
  ];
  expect(readBack(bytes.join(""))).toEqual([
    "ctrl+press 3 at 3,250",
    "release 1 at 3,250",
    "move 0 at 3,250",
    "wheel 5 at 3,250",
    "paste a[201~b",
  ]);
});

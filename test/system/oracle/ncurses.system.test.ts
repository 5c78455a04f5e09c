import { beforeAll, describe, expect, test } from "vitest";
import { CALLS, type Call } from "../../oracle/calls.js";
import { compare, explain } from "../../oracle/compare.js";
import { traceOnCore } from "../../oracle/machine.js";
import { traceOnNcurses } from "../../oracle/ncurses.js";
import type { Argument } from "../../oracle/program.js";
import { readSample, recordSample } from "../../oracle/sample.js";
import { tally } from "../../oracle/tally.js";

const callNamed = (name: string) => CALLS.find((call) => call.name === name) as Call;

describe("2,000 random programs", () => {
  let comparison: ReturnType<typeof compare>;
  beforeAll(() => {
    comparison = compare(0, 2000);
  });
  const made = () => comparison.runs.flatMap(({ program }) => program.steps);

  test("agree with ncursesw, over every window function", () => {
    expect(comparison.disagreements.slice(0, 1).map(explain)).toEqual([]);
    const called = new Set(made().map(({ call }) => call));
    expect(CALLS.filter((call) => !called.has(call))).toEqual([]);
  });

  test("leave out under 5% of their calls, 1% for any one reason and half of any function's", () => {
    const leftOut = comparison.runs.flatMap((run) => run.leftOut);
    const drawn = [...made(), ...leftOut];
    expect(leftOut.length / drawn.length).toBeLessThan(0.05);
    const reasons = [...tally(leftOut.map(({ reason }) => reason))];
    expect(reasons.filter(([, times]) => times >= drawn.length * 0.01)).toEqual([]);
    const timesDrawn = tally(drawn.map(({ call }) => call.name));
    const names = [...tally(leftOut.map(({ call }) => call.name))];
    expect(names.filter(([name, times]) => times >= Number(timesDrawn.get(name)) / 2)).toEqual([]);
  });
});

test.each([
  ["overlong", [0xe0, 0x80, 0x80, 0xc1, 0x81]],
  ["a surrogate", [0xed, 0xa0, 0x80, 0x41]],
  ["cut short", [0xf0, 0x9f, 0x98, 0x41, 0xe4, 0xb8, 0xe4, 0xb8, 0xad]],
  ["Latin-1", [...Buffer.from("für é\n\xfe\xff", "latin1")]],
  ["U+FFFD itself", [...Buffer.from("\ufffd")]],
])("bytes that are %s show as in ncursesw", (_, bytes) => {
  const steps = bytes.map((byte) => ({ call: callNamed("addch"), args: [byte] }));
  const program = { lines: 3, columns: 20, hasColors: false, hasWideText: true, steps };
  expect(traceOnCore(program)).toBe(traceOnNcurses(program));
});

test.each<[string, [string, ...Argument[]][]]>([
  [
    "a glyph that a failed write cuts is not passed up by syncok",
    [
      ["derwin", 0, 1, 2, 0, 1],
      ["syncok", 1, 1],
      ["waddstr", 1, "中"],
      ["refresh"],
      ["mvaddstr", 0, 4, "x"],
      ["mvwaddch", 1, 0, 1, 97],
    ],
  ],
  [
    "a span that is handed down from beyond the screen copies nothing",
    [
      ["newwin", 2, 4, 5, 3],
      ["derwin", 1, 0, 1, 0, 1],
      ["wnoutrefresh", 1],
      ["mvwaddch", 2, 1, 0, 97],
      ["immedok", 2, 1],
      ["wresize", 1, 5, 11],
      ["mvwaddwstr", 2, 0, 0, "b"],
    ],
  ],
  [
    "an insertion brings a left half to the right half beyond a subwindow",
    [
      ["addstr", "文文"],
      ["derwin", 0, 1, 3, 0, 0],
      ["winsstr", 1, "xy"],
    ],
  ],
  [
    "immedok refreshes after each character of a wide string",
    [
      ["addstr", "stale"],
      ["untouchwin", 0],
      ["immedok", 0, 1],
      ["mvaddwstr", 0, 4, "a\rb"],
    ],
  ],
  [
    "an empty span that ends in column -1 takes any other end",
    [
      ["derwin", 0, 1, 2, 0, 1],
      ["refresh"],
      ["untouchwin", 1],
      ["addch", 97],
      ["wsyncdown", 1],
      ["mvderwin", 1, 0, 3],
      ["wsyncdown", 1],
    ],
  ],
  [
    "a right half that an inserted newline cuts off keeps its look",
    [
      ["addstr", "文"],
      ["attron", 1 << 17],
      ["addstr", "文"],
      ["derwin", 0, 1, 3, 0, 0],
      ["winsstr", 1, "xy\n"],
    ],
  ],
  [
    "half a wide character, copied over the same one with a mark, leaves it whole",
    [
      ["addstr", "한\u0323"],
      ["newwin", 1, 4, 0, 0],
      ["waddstr", 1, "한"],
      ["copywin", 1, 0, 0, 1, 0, 1, 0, 1, 0],
    ],
  ],
])("as in ncursesw, %s", (_, calls) => {
  const steps = calls.map(([name, ...args]) => ({ call: callNamed(name), args }));
  const program = { lines: 7, columns: 6, hasColors: true, hasWideText: true, steps };
  expect(traceOnCore(program)).toBe(traceOnNcurses(program));
});

test("the recorded sample is what ncursesw gives", () => {
  expect(readSample()).toEqual(recordSample());
});

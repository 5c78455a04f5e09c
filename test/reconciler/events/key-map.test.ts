import { expect, test, vi } from "vitest";
import { KeyMap, readBindings } from "../../../src/reconciler/events/key-map.js";
import { toKey } from "../../../src/reconciler/events/to-key.js";

const run = () => {};

test.each([
  [undefined, []],
  ["a", [["a"]]],
  [" g   g ", [["g", "g"]]],
  [
    ["a", "b c"],
    [["a"], ["b", "c"]],
  ],
])("the keys %j are read as %j", (keys, names) => {
  const [{ sequences }] = readBindings([{ keys, run }]);
  expect(sequences.map((sequence) => sequence.names)).toEqual(names);
});

test.each([
  [{}, "an array"],
  [[null], "a function for run"],
  [[{ keys: "a" }], "a function for run"],
  [[{ run, title: 1 }], "a string for any title"],
  [[{ run, keys: 1 }], "cannot take 1"],
  [[{ run, keys: "" }], 'cannot take ""'],
  [[{ run, keys: "g nonsense" }], 'cannot take "g nonsense"'],
])("the bindings %j are refused", (bindings, message) => {
  expect(() => readBindings(bindings as never)).toThrow(message);
});

test("bindings keep their ids when others come, and twins have their own", () => {
  const twin = { keys: "a", run };
  const idsOf = (...bindings) => readBindings(bindings).map(({ id }) => id);
  const ids = idsOf({ keys: "b", run }, twin, twin, twin);
  expect(new Set(ids).size).toBe(4);
  expect(idsOf(twin, twin, twin)).toEqual(ids.slice(1));
});

test("a command is one object while its binding and keys last, and runs the latest action", () => {
  const map = new KeyMap();
  const latest = vi.fn();
  const bind = (action) => readBindings([{ run }, { keys: "a", title: "A", run: action }]);
  map.bindings = bind(run);
  const commandFor = (...keys: string[]) => map.commandFor(bind(run)[1].id, "A", keys);
  const first = commandFor("a");
  map.bindings = bind(latest);
  expect(commandFor("a")).toBe(first);
  first.run();
  map.bindings = [];
  first.run();
  expect(latest).toHaveBeenCalledOnce();
  expect(commandFor("a")).not.toBe(first);
  expect(commandFor().keys).toEqual([]);
});

const flagsOf = (event) =>
  Object.entries(toKey(event, "")).flatMap(([name, value]) => (value === true ? [name] : []));

test.each([
  ["up", "upArrow"],
  ["down", "downArrow"],
  ["left", "leftArrow"],
  ["right", "rightArrow"],
  ["pageup", "pageUp"],
  ["pagedown", "pageDown"],
  ["enter", "return"],
  ...["home", "end", "escape", "tab", "backspace", "delete"].map((name) => [name, name]),
])("the key %s sets just %s", (name, flag) => {
  expect(flagsOf({ name })).toEqual([flag]);
});

test("what only some terminals report has a default", () => {
  const report = { hyper: true, capsLock: true, numLock: true, eventType: "repeat" };
  const plain = { hyper: false, capsLock: false, numLock: false, eventType: "press" };
  expect(toKey({ name: "a", report } as never, "")).toMatchObject(report);
  expect(toKey({ name: "a" } as never, "")).toMatchObject(plain);
});

import { describe, expect, test } from "vitest";
import { FocusHistory } from "../../../src/reconciler/listeners/focus-history.js";
import { FocusTarget } from "../../../src/reconciler/listeners/focus-target.js";
import { Traps } from "../../../src/reconciler/listeners/traps.js";
import { Within } from "../../../src/reconciler/listeners/within.js";

const fakeNode = (props = {}, parent = null) => ({ props, parent, isMounted: true });
const always = () => true;

test("a new target is connected only if it is an element's", () => {
  const state = { isActive: true, isImplicit: false, isSuspended: false };
  expect(new FocusTarget(null, always)).toMatchObject({ ...state, isConnected: false });
  expect(new FocusTarget(fakeNode(), always)).toMatchObject({ ...state, isConnected: true });
});

describe("the history of the focus", () => {
  const [a, b, c, d] = [..."abcd"] as unknown as FocusTarget[];
  function historyOf(holders: FocusTarget[], waiting: FocusTarget[]) {
    const history = new FocusHistory();
    for (const target of waiting) history.noteWaiting(target);
    for (const target of holders) history.noteHolder(target);
    return history;
  }

  test("counts a holder's latest turn, which ends its wait", () => {
    const history = historyOf([a, b, a], [a, c]);
    expect(history.lastHolder(always)).toBe(a);
    expect(history.takeReady(always)).toEqual([c]);
  });

  test("gives each that waits one chance", () => {
    const history = historyOf([], [a, b]);
    expect(history.takeReady((target) => target === b)).toEqual([b]);
    expect(history.takeReady(always)).toEqual([a]);
  });

  test("forgets just those that it is told to", () => {
    const history = historyOf([a, b], [c, d]);
    history.forgetAll((target) => target === b || target === c);
    expect([history.lastHolder(always), history.takeReady(always)]).toEqual([a, [d]]);
  });
});

test.each([
  [[], [], []],
  [[true, true], [0, 1], []],
  [
    ["modal", true],
    [0, 1],
    [0, 1],
  ],
  [
    ["modal", true, "modal", true],
    [0, 1, 2, 3],
    [2, 3],
  ],
  [[true, "hidden", false], [0], []],
])("of the traps %j, %j are open and %j hear keys alone", (kinds, open, modal) => {
  const traps = new Traps();
  const nodes = kinds.map((kind) => ({
    ...fakeNode({ trapFocus: kind }),
    isHidden: kind === "hidden",
  }));
  for (const node of nodes) traps.review(node);
  const places = (some) => some.map((node) => nodes.indexOf(node));
  expect(places(traps.shown)).toEqual(open);
  expect(places(nodes.filter((node) => traps.isOpen(node)))).toEqual(open);
  expect(places(traps.modal)).toEqual(modal);
  expect(traps.top).toBe(nodes[open.at(-1)] ?? null);
});

test("elements hear of leaving from the inside out, and of entering from the outside in", () => {
  const log = [];
  const named = (name, parent) =>
    fakeNode({ onSelectionWithin: (isIn) => log.push((isIn ? "+" : "-") + name) }, parent);
  const root = named("root", null);
  const [a, b] = [named("a", root), named("b", root)];
  const within = new Within("onSelectionWithin");
  const move = (...nodes) => {
    within.moveTo(...nodes);
    return log.splice(0).join(" ");
  };
  expect([move(a), move(a), move(a, b), move(a), move(b), move(null)]).toEqual([
    "+root +a",
    "",
    "+b",
    "-b",
    "-a +b",
    "-b -root",
  ]);
  move(a);
  a.isMounted = false;
  expect(move()).toBe("-root");
});

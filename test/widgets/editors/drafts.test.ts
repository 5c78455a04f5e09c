import { describe, expect, test } from "vitest";
import { describeEditor } from "../../../src/widgets/editors/describe.js";
import {
  adopt,
  draftOf,
  isSameDraft,
  lineEnd,
  replace,
  selectionOf,
} from "../../../src/widgets/editors/draft.js";
import { Drafts } from "../../../src/widgets/editors/drafts.js";
import { History } from "../../../src/widgets/editors/history.js";
import { SplicedText } from "../../../src/widgets/editors/spliced-text.js";
import { read, write } from "./notation.js";

test.each([
  ["a^bc|d", "xy", 4, "axy|d"],
  ["a^bc|d", "xyz", 4, "axy|d"],
  ["ab|cd", "x", 4, "ab|cd"],
  ["a|bcde", "xyz", 2, "a|bcde"],
  ["abc|", "x", 2, "abc|"],
  ["a|👍🏽", "👍🏽👍🏽", 3, "a👍🏽|👍🏽"],
  ["e|", "\u0301", 1, "e\u0301|"],
  ["|\u0301", "e", 9, "e\u0301|"],
  ["|", "a", 0, "|"],
])("%j with %j put in, up to %d clusters, is %j", (marked, inserted, most, expected) => {
  const draft = read(marked);
  expect(write(replace(draft.text, selectionOf(draft), inserted, most))).toBe(expected);
});

test.each([
  ["ab|c", "A-B-C", "A-B-|C"],
  ["a|bcd", "x", "|x"],
  ["a|b", "x👍", "x|👍"],
])("the caret of %j, carried over to %j, is at %j", (marked, value, expected) => {
  expect(write(adopt(read(marked), new SplicedText(value)))).toBe(expected);
});

test("drafts differ by their caret, their anchor or their text", () => {
  const others = ["^a|b", "^ab|", "a|b", "^x|b"];
  const sameness = others.map((other) => isSameDraft(read("^a|b"), read(other)));
  expect(sameness).toEqual([true, false, false, false]);
});

test("the last line ends with the text", () => expect(lineEnd("a\nbc", 2)).toBe(4));

describe("a history", () => {
  function stepsKept(values: string[], history = new History()) {
    for (const value of values) history.record(draftOf(value));
    let steps = 0;
    for (let now = draftOf("now"), last = null; now !== last; steps++) {
      [last, now] = [now, history.undo(now)];
    }
    return steps - 1;
  }
  const millions = (...sizes: number[]) =>
    sizes.map((size, index) => `${index}`.repeat(size * 1_000_000));

  test("keeps a thousand steps", () => {
    expect(stepsKept(Array.from({ length: 1002 }, (_, index) => `${index}`))).toBe(1000);
  });

  test("keeps twenty million characters, and one step of any size", () => {
    expect(stepsKept(millions(11, 9))).toBe(2);
    expect(stepsKept(millions(11, 9, 1))).toBe(2);
    expect(stepsKept(millions(1, 21))).toBe(1);
  });

  test("has room again for what was undone", () => {
    const history = new History();
    expect([1, 2].map(() => stepsKept(millions(11, 9), history))).toEqual([2, 2]);
  });

  test("passes over steps that change nothing, and can redo only after an undo", () => {
    const history = new History();
    for (const marked of ["a|", "|b", "b|"]) history.record(read(marked));
    expect([history.canRedo, write(history.redo(read("c|")))]).toEqual([false, "c|"]);
    expect([write(history.undo(read("b|"))), history.canRedo]).toEqual(["a|", true]);
    expect([write(history.redo(read("a|"))), history.canRedo]).toEqual(["b|", false]);
  });
});

describe("the drafts of a controlled editor", () => {
  function proposing(...proposals: string[]) {
    const replaced: string[] = [];
    const drafts = new Drafts("z", (draft) => replaced.push(write(draft)));
    for (const marked of proposals) drafts.propose(read(marked));
    const answer = (value: string) => drafts.show(drafts.draftFor(value));
    const state = () => [write(drafts.shown), write(drafts.latest), drafts.isWaiting];
    return { drafts, replaced, answer, state };
  }

  test.each([
    ["z", "z|", "ab|z", true],
    ["az", "a|z", "ab|z", true],
    ["abz", "ab|z", "ab|z", false],
    ["ABZ", "AB|Z", "AB|Z", false],
  ])("answered with %j, show %j and go on from %j", (value, ...expected) => {
    const { answer, state, replaced } = proposing("a|z", "ab|z");
    answer(value);
    expect([state(), replaced]).toEqual([expected, []]);
  });

  test("know a refused edit when it comes after all, until there is a new one", () => {
    const { drafts, answer, state, replaced } = proposing("a|z", "ab|z");
    drafts.stopWaiting();
    expect(state()).toEqual(["z|", "z|", false]);
    answer("az");
    expect([state(), replaced]).toEqual([["a|z", "a|z", false], []]);
    drafts.propose(read("ac|z"));
    drafts.stopWaiting();
    expect(write(drafts.draftFor("abz"))).toBe("abz|");
  });

  test("forget their proposals for a value of the program's own, which can be undone", () => {
    const { drafts, answer, replaced } = proposing("a|z");
    drafts.stopWaiting();
    answer("new");
    answer("az");
    expect([write(drafts.shown), replaced]).toEqual(["az|", ["z|", "new|"]]);
  });

  test("keep a move that was made between a render and its commit", () => {
    const { drafts, state } = proposing("a|z");
    const rendered = drafts.draftFor("az");
    drafts.amend(read("|az"));
    expect(state()).toEqual(["z|", "|az", true]);
    drafts.show(rendered);
    expect(state()).toEqual(["|az", "|az", false]);
  });

  test("keep the caret of edits that undo each other", () => {
    const { drafts, state } = proposing("a|z", "|z");
    drafts.stopWaiting();
    expect(state()).toEqual(["|z", "|z", false]);
  });

  test("keep the last hundred proposals or so", () => {
    const { drafts } = proposing(...Array.from({ length: 150 }, (_, index) => `|${index}`));
    drafts.stopWaiting();
    expect(["40", "50"].map((value) => write(drafts.draftFor(value)))).toEqual(["40|", "|50"]);
  });

  test("hold a selection for a value on its way, until a commit or an edit", () => {
    const { drafts, answer } = proposing();
    drafts.select(0, 3);
    expect([drafts.shown, drafts.draftFor("long")].map(write)).toEqual(["^z|", "^lon|g"]);
    answer("z");
    expect(write(drafts.draftFor("long"))).toBe("long|");
    drafts.select(0, 3);
    drafts.propose(read("a|bc"));
    expect(write(drafts.draftFor("long"))).toBe("lo|ng");
  });
});

test("an edit copies the text since the last one, unless that is far away", () => {
  const middleAfter = (text: SplicedText, at: number) => text.splice(at, at, "!").middle;
  const long = "x".repeat(9000);
  const text = new SplicedText(long, "ab", long);
  expect(middleAfter(text, 9001)).toBe("a!b");
  expect([8998, 9004].map((at) => middleAfter(text, at))).toEqual(["!xxab", "abxx!"]);
  expect([809, 810].map((at) => middleAfter(text, at).length)).toEqual([1, 8193]);
});

test.each([
  ["|", {}, "", 0, "placeholder a b"],
  ["|", { placeholder: undefined }, "", 0, ""],
  ["a\n|b", {}, "a b", 2, ""],
  ["^a\n|b", { isMultiline: true }, "a\nb", 2, "selected a\n"],
  ["a^👍🏽|b", { isSecret: true }, "***", 2, "selected *"],
  [`|${"é".repeat(80)}^`, {}, "é".repeat(80), 0, `selected ${"é".repeat(80)}`],
  [`|${"👍".repeat(41)}^`, {}, "👍".repeat(41), 0, "selected 41 characters"],
])("a screen reader is told of %j with %j", (marked, traits, text, caret, description) => {
  expect(describeEditor(read(marked), { placeholder: "a\nb", ...traits })).toMatchObject({
    "aria-valuetext": text,
    "aria-caret": caret,
    "aria-description": description,
  });
});

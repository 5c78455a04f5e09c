import { expect, test } from "vitest";
import { CALLS } from "../../oracle/calls.js";
import { compare, explain } from "../../oracle/compare.js";
import { readSample, recordSample } from "../../oracle/sample.js";

test("2,000 random programs over every window function agree with ncursesw", () => {
  const { runs, disagreements } = compare(0, 2000);
  expect(disagreements.slice(0, 1).map(explain)).toEqual([]);
  const called = new Set(runs.flatMap(({ program }) => program.steps.map(({ call }) => call)));
  expect(CALLS.filter((call) => !called.has(call))).toEqual([]);
});

test("the recorded sample is what ncursesw gives", () => {
  expect(readSample()).toEqual(recordSample());
});

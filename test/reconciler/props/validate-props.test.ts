import { validateProps } from "react-curses";
import { expect, test } from "vitest";

const even = { expected: "an even number", accepts: (n: unknown) => Number(n) % 2 === 0 };
const rules = { count: { ...even, isRequired: true }, width: even, tint: "color" } as const;

test.each([
  [{}, "undefined for its count prop: expected an even number."],
  [{ count: 2, width: 3 }, "3 for its width prop: expected an even number."],
  [{ count: 2, tint: "pink" }, '"pink" for its tint prop: expected a colour'],
  [{ count: 2, height: [] }, "this array for its height prop: expected a number"],
])("validateProps refuses %j", (props, message) => {
  expect(() => validateProps("Mine", props, rules)).toThrow(`<Mine> cannot take ${message}`);
});

test("validateProps lets be what is right, left out or unknown", () => {
  expect(() => validateProps("Mine", { count: 2, tint: null, other: 1 }, rules)).not.toThrow();
});

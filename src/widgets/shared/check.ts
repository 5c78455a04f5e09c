import type { PropRule } from "../../reconciler/index.js";

export const rule = (expected: string, accepts: PropRule["accepts"]): PropRule => ({
  expected,
  accepts,
});
export const required = (optional: PropRule): PropRule => ({ ...optional, isRequired: true });

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const aString: PropRule = rule("a string", (value) => typeof value === "string");
export const aBoolean: PropRule = rule("true or false", (value) => typeof value === "boolean");
export const aNumber: PropRule = rule("a number", (value) => typeof value === "number");
export const aFiniteNumber: PropRule = rule("a finite number", Number.isFinite);
export const aFunction: PropRule = rule("a function", (value) => typeof value === "function");
export const anArray: PropRule = rule("an array", Array.isArray);

export const aWholeNumber = (least: number): PropRule =>
  rule(
    `a whole number from ${least}`,
    (value) => Number.isInteger(value) && (value as number) >= least,
  );

export const anArrayOf = (things: string, accepts: PropRule["accepts"]): PropRule =>
  rule(`an array of ${things}`, (value) => Array.isArray(value) && value.every(accepts));

export const oneOf = (...choices: string[]): PropRule =>
  rule(`one of ${choices.join(", ")}`, (value) => choices.includes(value as string));

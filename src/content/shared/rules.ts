import type { PropRule } from "../../reconciler/index.js";

const isScalar = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "number";
const isNothing = (value: unknown): boolean => value == null || typeof value === "boolean";
const partsOf = (children: unknown): unknown[] => [children].flat(8);

export const aString: PropRule = {
  expected: "a string",
  accepts: (value) => typeof value === "string",
};

export const aFunction: PropRule = {
  expected: "a function",
  accepts: (value) => typeof value === "function",
};

export const aHighlight: PropRule = {
  expected: "a function, true or false",
  accepts: (value) => typeof value === "function" || typeof value === "boolean",
};

export const aWholeNumber: PropRule = {
  expected: "a whole number from 0",
  accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
};

export const someText: PropRule = {
  expected: "text",
  accepts: (value) =>
    isScalar(value) || partsOf(value).every((part) => isScalar(part) || isNothing(part)),
};

/** A string, or several side by side as JSX gives them. */
export type TextChildren = string | number | false | null | undefined | readonly TextChildren[];

export function joinChildren(children: TextChildren): string {
  return typeof children === "string" ? children : partsOf(children).filter(isScalar).join("");
}

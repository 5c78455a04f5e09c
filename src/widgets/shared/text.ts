import { isValidElement, type ReactNode } from "react";

/** Wider than any screen; the rest of a longer text would only be measured and cut. */
const LONGEST_ROW = 4096;

/** Any value as the text of one row. */
export function oneLine(value: unknown): string {
  if (value === undefined || value === null) return "";
  return String(value)
    .slice(0, LONGEST_ROW)
    .replace(/\r\n|[\t\n\r\u2028\u2029]/g, " ");
}

export function isText(node: ReactNode): node is string | number {
  return typeof node === "string" || typeof node === "number";
}

/** How an item shows when nothing says how: an element as it is, else its label or its text. */
export function defaultLabel(item: unknown): ReactNode {
  if (isValidElement(item)) return item;
  return oneLine(typeof item === "object" && item !== null && "label" in item ? item.label : item);
}

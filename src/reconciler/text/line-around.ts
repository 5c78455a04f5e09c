import type { Range } from "./words.js";

/** The line round `index`, from one line break to the next. */
export function lineAround(text: string, index: number): Range {
  const end = text.indexOf("\n", index);
  return {
    start: index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1,
    end: end < 0 ? text.length : end,
  };
}

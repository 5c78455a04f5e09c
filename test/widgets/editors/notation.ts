// A draft as one string: "|" is the caret, and "^" the other end of a selection.
import type { Draft } from "../../../src/widgets/editors/draft.js";
import { SplicedText } from "../../../src/widgets/editors/spliced-text.js";

export function read(marked: string): Draft {
  const caret = marked.replace("^", "").indexOf("|");
  const anchor = marked.includes("^") ? marked.replace("|", "").indexOf("^") : caret;
  return { text: new SplicedText(marked.replace(/[|^]/g, "")), caret, anchor };
}

export function write({ text: { value }, caret, anchor }: Draft): string {
  if (caret === anchor) return `${value.slice(0, caret)}|${value.slice(caret)}`;
  const [start, end, open, close] =
    anchor < caret ? [anchor, caret, "^", "|"] : [caret, anchor, "|", "^"];
  return value.slice(0, start) + open + value.slice(start, end) + close + value.slice(end);
}

/** A text that counts the units that are read from it. */
export function counted(value: string) {
  const text = {
    length: value.length,
    reads: 0,
    slices: 0,
    charCodeAt(index: number) {
      text.reads++;
      return value.charCodeAt(index);
    },
    slice(start: number, end: number) {
      const part = value.substring(start, end);
      text.reads += part.length;
      text.slices++;
      return part;
    },
  };
  return text;
}

import { cleanText, columnAfter } from "./clean.js";
import type { Range } from "./words.js";

/** Where in the clean form of `raw` the blanks are that stand for each of its tabs. */
export function findTabs(raw: string): Range[] {
  const tabs: Range[] = [];
  let index = 0;
  let column = 0;
  for (const piece of raw.split("\t").slice(0, -1)) {
    const clean = cleanText(piece);
    column = columnAfter(clean, column);
    const blanks = cleanText("\t", column).length;
    index += clean.length + blanks;
    column += blanks;
    tabs.push({ start: index - blanks, end: index });
  }
  return tabs;
}

/** A range of clean text, with a tab back in place of the blanks of each that reaches into it. */
export function restoreTabs(clean: string, { start, end }: Range, tabs: readonly Range[]): string {
  let restored = "";
  let from = start;
  for (const tab of tabs) {
    if (tab.end <= start || tab.start >= end) continue;
    restored += `${clean.slice(from, tab.start)}\t`;
    from = tab.end;
  }
  return restored + clean.slice(from, end);
}

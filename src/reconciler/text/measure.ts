import { textWidth as drawnWidth } from "../../curses/host.js";
import type { Wrap } from "../props/types.js";
import { breakLines, lineText } from "./break-lines.js";
import { cleanText } from "./clean.js";

/** The width of the widest line of clean text. */
export function widestLine(text: string): number {
  let widest = 0;
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    if (end > start) widest = Math.max(widest, drawnWidth(text.slice(start, end)));
    start = end + 1;
  }
  return Math.max(widest, drawnWidth(text.slice(start)));
}

/** The columns that `text` takes in a `<Text>` with room enough. */
export function textWidth(text: string): number {
  return widestLine(cleanText(text));
}

/** The rows that `text` makes in a `<Text>` that is `width` columns wide. */
export function wrapText(text: string, width: number, wrap: Wrap = "wrap"): string[] {
  const clean = cleanText(text);
  const lines = breakLines(clean, width, wrap);
  return Array.from({ length: lines.length }, (_, row) => lineText(clean, lines.at(row)));
}

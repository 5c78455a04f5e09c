import { textWidth as drawnWidth } from "../../curses/host.js";
import type { Wrap } from "../props/types.js";
import { breakLines, lineText } from "./break-lines.js";
import { cleanText } from "./clean.js";

/** The width of the widest line of clean text. */
export function widestLine(text: string): number {
  if (!text.includes("\n")) return drawnWidth(text);
  return text.split("\n").reduce((widest, line) => Math.max(widest, drawnWidth(line)), 0);
}

/** The columns that `text` takes in a `<Text>` with room enough. */
export function textWidth(text: string): number {
  return widestLine(cleanText(text));
}

/** The rows that `text` makes in a `<Text>` that is `width` columns wide. */
export function wrapText(text: string, width: number, wrap: Wrap = "wrap"): string[] {
  const clean = cleanText(text);
  return breakLines(clean, width, wrap).map((line) => lineText(clean, line));
}

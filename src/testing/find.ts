import { rowText, textWidth, type WINDOW } from "../curses/host.js";
import type { Position } from "./types.js";

/** Where in `text` a string or a pattern first starts, or -1. */
export function indexIn(text: string, wanted: string | RegExp): number {
  return typeof wanted === "string" ? text.indexOf(wanted) : text.search(wanted);
}

export function findIn(win: WINDOW, wanted: string | RegExp): Position | null {
  for (let y = 0; y < win.height; y++) {
    const row = rowText(win, y);
    const index = indexIn(row, wanted);
    if (index >= 0) return { y, x: textWidth(row.slice(0, index)) };
  }
  return null;
}

import { updateBindings } from "./current.js";
import { resizeWindow } from "./resize-window.js";
import type { Screen } from "./screen.js";
import { layerAround } from "./stack.js";
import type { CursesWindow } from "./window.js";

interface Size {
  readonly lines: number;
  readonly columns: number;
}

function depthOf(win: CursesWindow): number {
  let depth = 0;
  for (let { parent } = win; parent !== null; parent = parent.parent) depth++;
  return depth;
}

/** How far the line of youngest subwindows below `win` goes, by which ncurses orders shrinking. */
function generationsBelow(win: CursesWindow): number {
  const line = [win];
  for (const { subwindows } of line) line.push(...[...subwindows].slice(-1));
  return line.length;
}

/** A window as high or as wide as the screen stays so; any other is only cut to the new size. */
function followScreen(win: CursesWindow, from: Size, to: Size, ripped: number): void {
  let { height, width } = win;
  if (win.beginY + win.offsetY >= from.lines - ripped + win.screen.stdscr.offsetY) {
    win.beginY += to.lines - from.lines;
  } else if (height === from.lines - ripped) {
    height = to.lines - ripped;
  } else if (height === from.lines) {
    height = to.lines;
  }
  if (width === from.columns) width = to.columns;
  resizeWindow(win, Math.max(1, Math.min(height, to.lines)), Math.min(width, to.columns));
}

/** Whoever stacks a window decides its size, and that of its subwindows. `stdscr` always follows. */
function followsScreen(win: CursesWindow): boolean {
  return !win.isPad && (layerAround(win) === null || win === win.screen.stdscr);
}

/** Gives `screen` a new size, and fits its windows to it, but for pads and stacked windows. */
export function resizeScreen(screen: Screen, lines: number, columns: number): void {
  if (lines === screen.lines && columns === screen.columns) return;
  const ripped = screen.lines - screen.usableLines;
  const windows = [...screen.windows].filter(followsScreen);
  windows.reverse();
  let size: Size = { lines: screen.lines, columns: screen.columns };
  const step = (to: Size, rankOf: (win: CursesWindow) => number): void => {
    const order = windows.map((win) => ({ win, rank: rankOf(win) }));
    order.sort((a, b) => a.rank - b.rank);
    for (const { win } of order) followScreen(win, size, to, ripped);
    size = to;
  };
  // Parents grow before their subwindows, and shrink after them.
  if (lines > size.lines) step({ lines, columns: size.columns }, depthOf);
  if (columns > size.columns) step({ lines: size.lines, columns }, depthOf);
  if (lines < size.lines || columns < size.columns) step({ lines, columns }, generationsBelow);
  screen.lines = lines;
  screen.columns = columns;
  screen.ripped?.refit();
  updateBindings(screen);
}

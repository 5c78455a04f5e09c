import type { Grid } from "../cells/grid.js";
import type { Rect } from "../cells/rect.js";
import { Sheet } from "../cells/sheet.js";
import type { Screen } from "./screen.js";
import type { Layer } from "./stack.js";

/** Where a pad shows: the pad's cell in the top left corner, and the screen's edges, included. */
export interface Viewport {
  readonly padY: number;
  readonly padX: number;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/**
 * A window or a pad. Make one with `newwin` or `newpad`. It is opaque: work on it with the
 * functions, because its fields may change in any release.
 */
export class CursesWindow extends Sheet {
  declare readonly screen: Screen;

  /** The origin on the screen. */
  beginY = 0;
  beginX = 0;
  /** The lines ripped off the top of the screen, which `beginY` does not count. */
  offsetY = 0;
  /** Whether `wmove` was called since the last refresh, which makes a read refresh. */
  hasMoved = false;

  parent: CursesWindow | null = null;
  parentY = -1;
  parentX = -1;
  readonly subwindows = new Set<CursesWindow>();
  isPad = false;
  isDeleted = false;
  /** Its place in a stack, if it is in one. */
  layer: Layer | null = null;

  /** Where a pad last showed. */
  viewport: Viewport | null = null;

  /** The first bytes of a character that narrow output has begun, and where the cursor was. */
  unfinished: { readonly bytes: string; readonly y: number; readonly x: number } | null = null;

  immedOk = false;
  syncOk = false;
  keypad = false;
  noTimeout = false;
  /** Milliseconds that a read waits for input; negative waits for ever. */
  delay = -1;

  /** The window starts wholly touched, with cells of its own unless it is given some to share. */
  constructor(screen: Screen, height: number, width: number, grid?: Grid) {
    super(screen, height, width, grid);
    screen.windows.add(this);
  }

  /** As in ncurses, scrolling moves the place of an unfinished character, if only to line 0. */
  override noteScroll(area: Rect, lines: number): void {
    super.noteScroll(area, lines);
    if (this.unfinished === null) return;
    const y = this.unfinished.y + lines;
    this.unfinished = { ...this.unfinished, y: y >= 0 && y < this.height ? y : 0 };
  }
}

/** A window argument: like a C pointer, it may be null or point to a deleted window. */
export type MaybeWindow = CursesWindow | null | undefined;

/** Whether `win` is a window that can still be used. */
export function isLive(win: MaybeWindow): win is CursesWindow {
  return win instanceof CursesWindow && !win.isDeleted;
}

/** Whether anything may have been drawn on the cells of `win` since this was last asked. */
export function takeEdited(win: CursesWindow): boolean {
  return win.grid.takeEdited();
}

/** Makes a blank window on `screen`. The caller has checked the size; any origin will do. */
export function createWindow(
  screen: Screen,
  height: number,
  width: number,
  y: number,
  x: number,
): CursesWindow {
  const win = new CursesWindow(screen, height, width);
  win.beginY = y;
  win.beginX = x;
  win.offsetY = screen.stdscr.offsetY;
  return win;
}

/** Makes `win` show the cells of `parent` from line `y`, column `x` on. */
export function viewParent(win: CursesWindow, parent: CursesWindow, y: number, x: number): void {
  win.parentY = y;
  win.parentX = x;
  win.grid = parent.grid;
  win.gridY = parent.gridY + y;
  win.gridX = parent.gridX + x;
}

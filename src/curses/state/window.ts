import { BLANK } from "../cells/cell.js";
import { Grid } from "../cells/grid.js";
import type { Screen } from "./screen.js";

/** In `firstChanged` and `lastChanged`: nothing in the row has changed. */
export const UNCHANGED = -1;

/** Whoever decides where a window shows, when that is not the window's own origin. */
export interface WindowManager {
  /** Takes the place of `wnoutrefresh` and `pnoutrefresh` for the window. */
  stage(win: CursesWindow): void;
}

/** A window or a pad. Make one with `newwin` or `newpad`, and work on it with the functions. */
export class CursesWindow {
  /** Cell (y, x) of the window is cell (gridY + y, gridX + x) of the grid. */
  grid: Grid;
  gridY = 0;
  gridX = 0;

  /** The origin on the screen. */
  beginY = 0;
  beginX = 0;
  cursorY = 0;
  cursorX = 0;

  parent: CursesWindow | null = null;
  parentY = -1;
  parentX = -1;
  readonly subwindows = new Set<CursesWindow>();
  isPad = false;
  isDeleted = false;
  manager: WindowManager | null = null;

  /** For each row, the first and last column changed since the last refresh. */
  firstChanged: Int16Array;
  lastChanged: Int16Array;

  /** The attributes and pair that output takes, as a cell's style word. */
  style = 0;
  /** The background, as one cell. */
  readonly background = Int32Array.of(BLANK, 0, 0, 0);

  clearOk = false;
  leaveOk = false;
  keypad = false;
  noTimeout = false;
  /** Milliseconds that a read waits for input; negative waits for ever. */
  delay = -1;

  /** The window starts wholly touched, with cells of its own unless it is given some to share. */
  constructor(
    readonly screen: Screen,
    public height: number,
    public width: number,
    grid: Grid = new Grid(height, width),
  ) {
    this.grid = grid;
    this.firstChanged = new Int16Array(height);
    this.lastChanged = new Int16Array(height).fill(width - 1);
    screen.windows.add(this);
  }

  /** Adds columns `first` to `last`, both included, to the changed span of row `y`. */
  touch(y: number, first: number, last: number): void {
    const known = this.firstChanged[y];
    if (known === UNCHANGED || first < known) this.firstChanged[y] = first;
    if (last > this.lastChanged[y]) this.lastChanged[y] = last;
  }

  /** Marks row `y` as unchanged. */
  untouch(y: number): void {
    this.firstChanged[y] = UNCHANGED;
    this.lastChanged[y] = UNCHANGED;
  }
}

/** A window argument: like a C pointer, it may be null or point to a deleted window. */
export type MaybeWindow = CursesWindow | null | undefined;

/** Whether `win` is a window that can still be used. */
export function isLive(win: MaybeWindow): win is CursesWindow {
  return win instanceof CursesWindow && !win.isDeleted;
}

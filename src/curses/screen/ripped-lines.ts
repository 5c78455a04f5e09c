import { resizeWindow } from "./resize-window.js";
import type { Screen } from "./screen.js";
import { CursesWindow } from "./window.js";

interface Strip {
  readonly win: CursesWindow;
  readonly isTop: boolean;
  readonly height: number;
  /** The lines between it and its edge of the screen. */
  readonly inset: number;
  readonly afterResize?: () => void;
}

/** The lines taken from the top and the bottom of a screen for windows of their own. */
export class RippedLines {
  private readonly strips: Strip[] = [];
  private top = 0;
  private bottom = 0;

  constructor(private readonly screen: Screen) {}

  get count(): number {
    return this.top + this.bottom;
  }

  /** Takes `height` lines from one edge, and returns the window that has them. */
  take(isTop: boolean, height: number, afterResize?: () => void): CursesWindow {
    const win = new CursesWindow(this.screen, height, this.screen.columns);
    // As in ncurses, its origin counts from below the lines already taken from the top.
    win.offsetY = this.top;
    this.strips.push({ win, isTop, height, inset: isTop ? this.top : this.bottom, afterResize });
    if (isTop) this.top += height;
    else this.bottom += height;
    this.place();
    return win;
  }

  /** Call when the screen has a new size. */
  refit(): void {
    this.place();
    for (const { win, afterResize } of this.strips) if (!win.isDeleted) afterResize?.();
  }

  /** On a screen too small for them all, the windows overlap or lie below it. */
  private place(): void {
    const { lines, columns, stdscr } = this.screen;
    for (const { win, isTop, height, inset } of this.strips) {
      if (win.isDeleted) continue;
      win.beginY = isTop ? 0 : Math.max(0, lines - inset - height - win.offsetY);
      resizeWindow(win, height, columns);
    }
    stdscr.offsetY = this.top;
    stdscr.beginY = 0;
    if (!stdscr.isDeleted) resizeWindow(stdscr, Math.max(1, lines - this.count), columns);
  }
}

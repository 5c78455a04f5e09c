import { getbegy, newwin, refreshInPlace, type SCREEN, type WINDOW } from "../../curses/host.js";
import type { Display } from "../scene/display.js";
import type { SoftWraps } from "../scene/soft-wraps.js";

/** A root inside one window of an imperative program, which keeps its screen and its cursor. */
export class WindowDisplay implements Display {
  readonly screen: SCREEN;
  readonly ownsScreen = false;
  readonly alwaysReads = false;
  readonly hasScrollback = false;

  constructor(readonly target: WINDOW) {
    this.screen = target.screen;
  }

  get rows(): number {
    return this.target.height;
  }

  get columns(): number {
    return this.target.width;
  }

  get terminalTop(): number {
    return this.target.offsetY + getbegy(this.target);
  }

  /** After `endwin`, only the program may take the terminal again. */
  get takesFrames(): boolean {
    return this.screen.terminal.isActive;
  }

  createRootWindow(): WINDOW {
    return newwin(1, 1, 0, 0) as WINDOW;
  }

  fit(): number {
    return this.rows;
  }

  refreshTarget(): void {
    refreshInPlace(this.target);
  }

  print(page: WINDOW, wraps: SoftWraps): void {
    this.screen.updater.printAbove(page, page.height, wraps);
  }

  close(): void {
    if (this.screen.terminal.isActive) this.screen.terminal.flushModes();
  }
}

import {
  createWindow,
  isPanelWindow,
  pnoutrefresh,
  type SCREEN,
  updatePanels,
  type WINDOW,
  wnoutrefresh,
} from "../../curses/host.js";
import type { Display } from "../scene/display.js";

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
    return this.target.offsetY + this.target.beginY;
  }

  createRootWindow(): WINDOW {
    return createWindow(this.screen, 1, 1, 0, 0);
  }

  fit(): number {
    return this.rows;
  }

  stage(): void {
    const { screen, target } = this;
    const { cursorY, cursorX, leaveOk } = screen.newscr;
    if (target.viewport !== null) {
      const { padY, padX, top, left, bottom, right } = target.viewport;
      pnoutrefresh(target, padY, padX, top, left, bottom, right);
    } else if (isPanelWindow(target)) {
      updatePanels(screen);
    } else {
      wnoutrefresh(target);
    }
    Object.assign(screen.newscr, { cursorY, cursorX, leaveOk });
  }

  /** After `endwin`, only the program may take the terminal again. */
  update(): void {
    if (this.screen.terminal.isActive) this.screen.updater.update();
  }

  print(): void {}

  close(): void {
    if (this.screen.terminal.isActive) this.screen.terminal.flushModes();
  }
}

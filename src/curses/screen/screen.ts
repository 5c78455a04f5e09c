import { GlyphTable } from "../cells/glyph-table.js";
import { Keyboard } from "../input/keyboard.js";
import type { TerminalOptions } from "../terminal/options.js";
import { Terminal } from "../terminal/terminal.js";
import { Updater } from "../update/updater.js";
import { updateBindings } from "./current.js";
import { Palette } from "./palette.js";
import { resizeScreen } from "./resize-screen.js";
import type { RippedLines } from "./ripped-lines.js";
import { CursesWindow } from "./window.js";

/** Whatever draws on a screen in frames of its own, such as a React root. */
export interface FrameSource {
  /** Takes its newest frame to `newscr`. False if that is half made, and an update will follow. */
  catchUp(): boolean;
}

/**
 * Everything that curses knows about one terminal. Make one with `initscr` or `newterm`. It is
 * opaque: its fields may change in any release.
 */
export class Screen {
  readonly windows = new Set<CursesWindow>();
  readonly glyphs = new GlyphTable(() => this.liveRows());
  readonly frameSources = new Set<FrameSource>();
  readonly terminal: Terminal;
  readonly palette: Palette;
  readonly keyboard: Keyboard;
  readonly updater: Updater;
  isDeleted = false;

  /** The size of `curscr` and `newscr`. Inline, that is the part of the terminal in use. */
  lines: number;
  columns: number;
  /** The columns from one tab stop to the next. */
  tabSize = 8;
  ripped: RippedLines | null = null;
  /** What the terminal shows. */
  readonly curscr: CursesWindow;
  /** What the next `doupdate` will make it show. */
  readonly newscr: CursesWindow;
  readonly stdscr: CursesWindow;

  constructor(options: TerminalOptions) {
    this.terminal = new Terminal(this, options);
    this.lines = options.inline ? 1 : this.terminal.rows;
    this.columns = this.terminal.columns;
    this.curscr = new CursesWindow(this, this.lines, this.columns);
    this.newscr = new CursesWindow(this, this.lines, this.columns);
    this.stdscr = new CursesWindow(this, this.lines, this.columns);
    this.palette = new Palette(this);
    this.keyboard = new Keyboard(this);
    this.updater = new Updater(this);
    this.terminal.on("features", () => updateBindings(this));
  }

  /** The lines that windows can use: all but those ripped off. */
  get usableLines(): number {
    return Math.max(1, this.lines - (this.ripped?.count ?? 0));
  }

  /** Makes the terminal show `newscr`: now, or with a frame that is under way. */
  update(): void {
    // A plain curses program may draw in a loop that never yields to the event loop.
    if (this.frameSources.size === 0) this.terminal.keepUp();
    else this.terminal.connection.outlet.flush(0);
    for (const source of this.frameSources) if (!source.catchUp()) return;
    this.updater.update();
  }

  /** Takes the terminal's new size; inline, only its columns. */
  followTerminal(): void {
    const { rows, columns, inline } = this.terminal;
    resizeScreen(this, inline ? this.lines : rows, columns);
    this.updater.invalidate();
    this.keyboard.pushResize();
  }

  /** Inline: takes so many of the terminal's rows. */
  setLines(lines: number): void {
    resizeScreen(this, lines, this.columns);
  }

  private *liveRows(): Generator<Int32Array> {
    for (const win of this.windows) {
      yield win.background;
      if (win.parent !== null) continue;
      yield win.grid.unwritten;
      for (const row of win.grid.rows) if (row !== undefined) yield row;
    }
  }
}

/** Whether `screen` is a screen that can still be used. */
export function isLiveScreen(screen: Screen | null | undefined): screen is Screen {
  return screen instanceof Screen && !screen.isDeleted;
}

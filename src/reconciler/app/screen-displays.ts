import {
  codedRow,
  delscreen,
  enableDefaultColors,
  getmaxy,
  limits,
  rowText,
  type SCREEN,
  type WINDOW,
} from "../../curses/host.js";
import type { Display } from "../scene/display.js";
import type { SoftWraps } from "../scene/soft-wraps.js";

/** A root that fills a screen of its own. Its window is `stdscr`. */
export class FullScreenDisplay implements Display {
  readonly target: WINDOW;
  readonly ownsScreen = true;
  readonly takesFrames = true;
  readonly hasScrollback: boolean = false;

  constructor(readonly screen: SCREEN) {
    this.target = screen.newscr;
    enableDefaultColors(screen);
    if (!screen.terminal.isTranscript) screen.terminal.setCursorVisibility(0);
  }

  get rows(): number {
    return this.screen.lines;
  }

  get columns(): number {
    return this.screen.columns;
  }

  /** Reading keeps the process alive, or the screen would close as soon as it had opened. */
  get alwaysReads(): boolean {
    return true;
  }

  get terminalTop(): number | undefined {
    return 0;
  }

  createRootWindow(): WINDOW {
    return this.screen.stdscr;
  }

  fit(_contentRows: () => number, _isCovered: boolean): number {
    return this.rows;
  }

  refreshTarget(): void {}

  print(page: WINDOW, wraps: SoftWraps): void {
    this.screen.updater.printAbove(page, getmaxy(page), wraps);
  }

  close(): void {
    delscreen(this.screen);
  }
}

/** A full-screen root that is read out. It is laid out as on a screen, but none is shown. */
export class UnseenDisplay extends FullScreenDisplay {
  override get rows(): number {
    return this.screen.terminal.rows;
  }

  override fit(): number {
    this.screen.setLines(this.rows);
    return this.rows;
  }
}

/** A root below the prompt, as tall as its content. A `<FullScreen>` takes it to the other screen. */
export class InlineDisplay extends FullScreenDisplay {
  override readonly hasScrollback = true;
  private isCovered = false;

  override get rows(): number {
    return this.screen.terminal.rows;
  }

  /** On the process's own terminal it does not, so that a command with nothing left to do ends. */
  override get alwaysReads(): boolean {
    return this.isCovered || !this.screen.terminal.connection.isOwn;
  }

  override get terminalTop(): number | undefined {
    return this.screen.terminal.inline ? this.screen.updater.inlineTop : 0;
  }

  override fit(contentRows: () => number, isCovered: boolean): number {
    if (isCovered !== this.isCovered) this.screen.terminal.setInline(!isCovered);
    this.isCovered = isCovered;
    const rows = Math.max(1, this.heightFor(contentRows()));
    this.screen.setLines(isCovered ? this.rows : rows);
    return rows;
  }

  protected heightFor(contentRows: number): number {
    return Math.min(contentRows, this.rows);
  }
}

/** A root on a pipe, a file or a dumb terminal: static items as they come, then the last frame. */
export class PlainDisplay extends InlineDisplay {
  /** With `leastRows`, what grows to fill a screen still has one to fill. */
  constructor(
    screen: SCREEN,
    private readonly leastRows: number,
    private readonly keepsCodes = false,
  ) {
    super(screen);
  }

  override print(page: WINDOW): void {
    const { terminal } = this.screen;
    if (!terminal.isTranscript) terminal.write(`${windowRows(page, this.keepsCodes).join("\n")}\n`);
  }

  override close(): void {
    const text = windowRows(this.target, this.keepsCodes).join("\n").trimEnd();
    const { terminal } = this.screen;
    if (text !== "" && !terminal.isTranscript) terminal.write(`${text}\n`);
    super.close();
  }

  protected override heightFor(contentRows: number): number {
    return Math.min(Math.max(contentRows, this.leastRows), limits.MAX_WINDOW_LINES);
  }
}

/** Each row of `win`, less the blanks at its end. */
export function windowRows(win: WINDOW, withCodes = false): string[] {
  const read = withCodes ? codedRow : rowText;
  return Array.from({ length: getmaxy(win) }, (_, y) => read(win, y).trimEnd());
}

import { setImmediate as nextTurn } from "node:timers/promises";
import { openScreen, type SCREEN, type WINDOW } from "../curses/host.js";
import {
  Application,
  FullScreenDisplay,
  InlineDisplay,
  UnseenDisplay,
  wantsScreenReader,
  windowRows,
} from "../reconciler/harness.js";
import type { ColorScheme } from "../reconciler/index.js";
import { Listener } from "./listener.js";
import { TestInput, TestOutput } from "./streams.js";
import type { Position, TestOptions } from "./types.js";

/** An app that is still busy after so many turns of the event loop is animating. */
const MAX_TURNS = 1000;
const DEFAULT_TERMINAL = { TERM: "xterm-256color", COLORTERM: "truecolor" };
/** What a terminal replies when it is asked. */
const HAS_KITTY_KEYS = "\x1b[?0u";
const BACKGROUNDS = { light: "\x1b]11;rgb:f/f/f\x07", dark: "\x1b]11;rgb:0/0/0\x07" };

/** Keeps what an inline app prints above its frame. The frame counts as starting at row 0. */
class RecordedInlineDisplay extends InlineDisplay {
  readonly printed: string[] = [];

  override get terminalTop(): number {
    return 0;
  }

  override print(page: WINDOW, wraps: ReadonlyMap<number, number>): void {
    for (const row of windowRows(page)) this.printed.push(row);
    super.print(page, wraps);
  }
}

/** An app on a terminal that exists only in memory. */
export class AppUnderTest {
  readonly output: TestOutput;
  readonly input: TestInput = new TestInput();
  readonly screen: SCREEN;
  readonly application: Application;
  readonly frames: string[] = [];
  /** Only with a screen reader. */
  readonly listener: Listener | null;
  lastCopied = "";

  constructor(options: TestOptions) {
    const { rows = 24, columns = 80, env, inline, mouse, exitOnCtrlC } = options;
    this.output = new TestOutput(rows, columns);
    const transcript = wantsScreenReader({ screenReader: options.screenReader, env: env ?? {} });
    this.listener = transcript ? new Listener(this.output) : null;
    this.screen = openScreen({
      output: this.output,
      input: this.input,
      // The machine's own settings are left out, so that a test gives the same result everywhere.
      env: env?.TERM === undefined ? { ...DEFAULT_TERMINAL, ...env } : env,
      inline: inline || transcript,
      transcript,
      query: false,
    });
    this.screen.terminal.on("copy", (text) => (this.lastCopied = text));
    if (options.hasKeyModifiers) this.screen.terminal.handleReply(HAS_KITTY_KEYS);
    if (options.colorScheme !== undefined) this.setColorScheme(options.colorScheme);
    const FullDisplay = transcript ? UnseenDisplay : FullScreenDisplay;
    const display = new (inline ? RecordedInlineDisplay : FullDisplay)(this.screen);
    const printed = display instanceof RecordedInlineDisplay ? display.printed : [];
    const rowsShown = (): string[] =>
      this.listener?.transcript.split("\n").map((line) => line.trimEnd()) ?? [
        ...(this.screen.terminal.inline ? printed : []),
        ...windowRows(this.screen.curscr),
      ];
    const onFrame = (): unknown => this.frames.push(rowsShown().join("\n").trimEnd());
    this.application = new Application(display, { mouse, exitOnCtrlC, onFrame });
  }

  /** The screen as it was last sent. */
  get lastFrame(): string {
    return this.frames.at(-1) ?? "";
  }

  /** Where the cursor is, or null while it is hidden. */
  get cursor(): Position | null {
    const { curscr, terminal, updater } = this.screen;
    if (terminal.cursorVisibility === 0) return null;
    if (this.listener === null) return { y: curscr.cursorY, x: curscr.cursorX };
    const y = this.listener.transcript.split("\n").length - 1;
    return { y, x: updater.transcript?.cursorColumn ?? 0 };
  }

  setColorScheme(scheme: ColorScheme): void {
    if (scheme !== "light" && scheme !== "dark") {
      throw new RangeError('A colour scheme is "light" or "dark".');
    }
    this.screen.terminal.handleReply(BACKGROUNDS[scheme]);
  }

  /** Brings the screen up to date as far as that needs no waiting, and throws what the app threw. */
  flush(): void {
    this.application.flush();
    this.application.outcome.rethrow();
  }

  /** Resolves once the app has been at rest for a whole turn of the event loop. */
  async settle(): Promise<void> {
    const { application } = this;
    this.flush();
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      await nextTurn();
      if (!application.flush() && application.isAtRest) break;
    }
    application.outcome.rethrow();
  }

  /** Sends whole sequences, so a lone Esc needs no waiting for. */
  async send(...sequences: string[]): Promise<void> {
    for (const sequence of sequences) {
      this.flush();
      this.input.write(sequence);
      this.screen.keyboard.flushPending();
      await this.settle();
    }
  }
}

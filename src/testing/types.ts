import type { ReactNode } from "react";
import type { Cell, SCREEN } from "../curses/host.js";
import type { ColorScheme, RenderOptions } from "../reconciler/index.js";

/** The terminal that a test runs on. */
export interface TestOptions extends Pick<RenderOptions, "inline" | "mouse" | "exitOnCtrlC"> {
  /** The screen is then all that has been said. Default: as `env` says, and not the machine. */
  screenReader?: boolean;
  /** Default: 24. */
  rows?: number;
  /** Default: 80. */
  columns?: number;
  /** In place of `process.env`. With no `TERM` in it, the terminal is a 24-bit xterm. */
  env?: Record<string, string | undefined>;
  /** What `useColorScheme` gives. Default: undefined. */
  colorScheme?: ColorScheme;
  /** What `useCapabilities` says of that; `press` can send any chord. Default: false. */
  hasKeyModifiers?: boolean;
}

/** A cell of the screen, counted from 0. */
export interface Position {
  readonly y: number;
  readonly x: number;
}

/** A cell, or the text that starts at one. */
export type Place = Position | string | RegExp;

/** The button and the keys that are held. */
export interface MouseOptions {
  /** Default: `"left"`. */
  button?: "left" | "middle" | "right";
  shift?: boolean;
  ctrl?: boolean;
  meta?: boolean;
}

/** Acts at row `y` and column `x`, or at a place. */
export interface MouseAction<Extra = MouseOptions> {
  (y: number, x: number, extra?: Extra): Promise<void>;
  (place: Place, extra?: Extra): Promise<void>;
}

/** A direction for one notch, or a number of notches: positive is down. */
export type WheelTurn = "up" | "down" | "left" | "right" | number;

export interface WaitOptions {
  /** In milliseconds. Default: 2000. */
  timeout?: number;
  /** A function must return something true, and `undefined` does not pass. Default: false. */
  strict?: boolean;
}

/** An app under test. Each awaited call returns once effects and paint have settled. */
export interface TestInstance {
  /** The screen as plain text, less trailing blanks and blank rows. */
  readonly lastFrame: () => string;
  /** The screen after each write. */
  readonly frames: string[];
  readonly rerender: (node: ReactNode) => void;
  readonly unmount: () => void;
  /** Unmounts this app, as `unmount` does. */
  readonly cleanup: () => void;
  /** Resolves with what was given to `exit`, or rejects with the error that ended the app. */
  readonly waitUntilExit: () => Promise<unknown>;
  /** Takes raw bytes to the key decoder. */
  readonly stdin: { readonly write: (data: string | Uint8Array) => void };
  /** What the terminal was sent. */
  readonly stdout: {
    readonly frames: string[];
    readonly lastFrame: () => string;
    /** Each write, escape sequences and all. */
    readonly writes: readonly string[];
  };
  /** How many bytes the terminal has been sent. */
  readonly bytesWritten: () => number;
  readonly screen: SCREEN;

  /** Types each character of `text` as a key. A line break is Enter. */
  readonly type: (text: string) => Promise<void>;
  /** Presses keys such as `"a"`, `"enter"`, `"ctrl+a"` or `"shift+tab"`, one after another. */
  readonly press: (...keys: string[]) => Promise<void>;
  readonly paste: (text: string) => Promise<void>;
  readonly click: MouseAction;
  readonly doubleClick: MouseAction;
  readonly tripleClick: MouseAction;
  /** Moves the pointer with no button held. */
  readonly hover: MouseAction;
  /** Default: one notch down. */
  readonly wheel: MouseAction<WheelTurn>;
  /** Presses at `from`, moves to `to` and lets go. */
  readonly drag: (from: Place, to: Place, options?: MouseOptions) => Promise<void>;
  readonly resize: {
    (rows: number, columns: number): Promise<void>;
    (size: { rows?: number; columns?: number }): Promise<void>;
  };
  /** Turns the terminal's background light or dark. */
  readonly setColorScheme: (scheme: ColorScheme) => Promise<void>;
  /** Waits for effects, promises and transitions that need no timer. */
  readonly settle: () => Promise<void>;
  /**
   * Waits until the screen shows a text or a pattern, or until a function neither throws nor
   * returns false, null, "" or 0. So `undefined` passes, unless `strict` is set. If the wait
   * fails, the error shows the screen.
   */
  readonly waitFor: (
    condition: string | RegExp | ((frame: string) => unknown),
    options?: WaitOptions,
  ) => Promise<void>;

  readonly cell: (y: number, x: number) => Cell;
  /** Where the cursor is, or null while it is hidden. */
  readonly cursor: () => Position | null;
  /** Where a text or a pattern first starts within a row, or null. */
  readonly find: (text: string | RegExp) => Position | null;
  /** The lines that a screen reader has been given since the last call. Needs `screenReader`. */
  readonly spoken: () => string[];
  /** The text that the app last copied, or "". The machine's clipboard is never touched. */
  readonly clipboard: () => string;
}

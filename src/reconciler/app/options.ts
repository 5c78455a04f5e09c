import { type InputStream, isLive, type OutputStream, type WINDOW } from "../../curses/host.js";
import type { DevToolsAddress } from "./dev-tools.js";

/** What `onFrame` is told. */
export interface FrameReport {
  /** How many bytes the frame took. */
  readonly bytes: number;
}

/** Where and how an app runs. */
export interface RenderOptions {
  /** Default: `process.stdout`. */
  stdout?: OutputStream;
  /** Default: `process.stdin` if `stdout` is the process's own, else none. */
  stdin?: InputStream;
  /** Read in place of `process.env`, for `TERM`, `COLORTERM`, `NO_COLOR` and the locale. */
  env?: Record<string, string | undefined>;
  /** Mounts the app in this window of a curses program, whose streams it then uses. */
  window?: WINDOW;
  /** Draws below the prompt, as tall as the content, and leaves the last frame. Default: false. */
  inline?: boolean;
  /** Whether the mouse is captured. Default: while an element listens to it; inline, not a widget. */
  mouse?: boolean;
  /** Appends lines to be spoken, and draws nothing. Default: `ACCESSIBLE=1` or `INK_SCREEN_READER=true`. */
  screenReader?: boolean;
  /** With false, Ctrl-C is a key like any other. Default: true. */
  exitOnCtrlC?: boolean;
  /** Keeps console and stderr output from spoiling the frame. Default: true. */
  patchConsole?: boolean;
  /** The most frames to write in a second. Default: no limit. */
  maxFps?: number;
  /** Called after each write. */
  onFrame?: (frame: FrameReport) => unknown;
  /** Connects to React DevTools, which takes the `react-devtools-core` package. Default: false. */
  devTools?: boolean | DevToolsAddress;
}

/** Whether the option or the environment asks for a screen reader. A program's window is drawn anyway. */
export function wantsScreenReader(options: RenderOptions): boolean {
  const { window, screenReader, env = process.env } = options;
  if (window !== undefined) return false;
  return !!(screenReader ?? (env.ACCESSIBLE === "1" || env.INK_SCREEN_READER === "true"));
}

function refuse(name: keyof RenderOptions, expected: string): never {
  throw new TypeError(`render() needs ${expected} for its ${name} option.`);
}

/** Throws for a bad option, before the terminal has been touched. */
export function checkOptions(options: RenderOptions): void {
  const { stdout, stdin, window, maxFps, onFrame } = options;
  if (stdout !== undefined && typeof stdout?.write !== "function") refuse("stdout", "a stream");
  if (stdin && typeof stdin.on !== "function") refuse("stdin", "a stream");
  if (window !== undefined && !isLive(window)) refuse("window", "a live curses window");
  if (maxFps !== undefined && !(maxFps > 0)) refuse("maxFps", "a number above 0");
  if (onFrame !== undefined && typeof onFrame !== "function") refuse("onFrame", "a function");
}

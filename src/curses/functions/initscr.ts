import { rowText } from "../cells/read-text.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen, makeCurrent } from "../screen/current.js";
import { isLiveScreen, Screen } from "../screen/screen.js";
import type { CursesWindow } from "../screen/window.js";
import type { TerminalOptions } from "../terminal/options.js";
import type { SizeSource } from "../terminal/size.js";
import {
  type InputStream,
  isStandardOutput,
  type OutputStream,
  showsScreens,
} from "../terminal/streams.js";
import { ripOffRequested } from "./ripoff.js";

/** What `filter`, `use_env` and `use_tioctl` have said of the screens to come. */
const next = { isFiltered: false, usesEnv: true, usesTioctl: false };
let initialScreen: Screen | null = null;

/** Makes a screen, and makes it the current one. */
export function openScreen(options: TerminalOptions): Screen {
  const screen = new Screen(options);
  screen.terminal.learnWidths();
  makeCurrent(screen);
  return screen;
}

/** Hands a screen's terminal back for good, and deletes the screen and its windows. */
export function closeScreen(screen: Screen): void {
  if (screen.isDeleted) return;
  screen.isDeleted = true;
  try {
    screen.terminal.close();
  } finally {
    screen.keyboard.dispose();
    for (const win of screen.windows) win.isDeleted = true;
    screen.windows.clear();
    if (screen === initialScreen) initialScreen = null;
    if (screen === currentScreen) makeCurrent(null);
  }
}

function sizeSources(output: OutputStream): SizeSource[] {
  if (!next.usesEnv) return next.usesTioctl ? ["stream"] : [];
  // As in ncurses, LINES and COLUMNS beat the terminal's own word. They speak of ours alone.
  const envLeads = isStandardOutput(output) && !next.usesTioctl;
  return envLeads ? ["environment", "stream"] : ["stream", "environment"];
}

/** Where a screen cannot be shown, `endwin` prints it as text, if it has changed. */
function printOnLeaving({ terminal, curscr }: Screen): void {
  let printed = "";
  terminal.on("leave", () => {
    const rows = Array.from({ length: curscr.height }, (_, y) => rowText(curscr, y).trimEnd());
    const text = rows.join("\n").trimEnd();
    if (text !== "" && text !== printed) terminal.write(`${text}\n`);
    printed = text;
  });
}

function startScreen(
  type: string | undefined,
  output: OutputStream,
  input: InputStream | null,
  plain: boolean,
): Screen {
  const { env } = process;
  const sizeFrom = sizeSources(output);
  const screen = openScreen({ type, output, input, env, plain, sizeFrom, inline: next.isFiltered });
  if (plain) printOnLeaving(screen);
  ripOffRequested(screen);
  return screen;
}

/** Starts curses on the process's terminal and returns `stdscr`. Later calls only return it. */
export function initscr(): CursesWindow {
  const { env, stdin, stdout } = process;
  initialScreen ??= startScreen(env.TERM, stdout, stdin, !showsScreens(stdout, env));
  return (currentScreen ?? initialScreen).stdscr;
}

/**
 * Starts a screen on any pair of streams and makes it current. A null `type` means `TERM`, and an
 * unknown one gets the nearest built-in entry. Returns null if `output` is not a stream.
 */
export function newterm(
  type: string | null | undefined,
  output: OutputStream = process.stdout,
  input: InputStream | null = isStandardOutput(output) ? process.stdin : null,
): Screen | null {
  const name = type ?? process.env.TERM;
  if (typeof output?.write !== "function") return null;
  if (name !== undefined && typeof name !== "string") return null;
  if (input !== null && typeof input.on !== "function") return null;
  return startScreen(name, output, input, name === "dumb");
}

/** Hands the terminal back to the shell. The next refresh takes it again. */
export function endwin(): number {
  if (currentScreen === null) return ERR;
  currentScreen.terminal.leave();
  return OK;
}

/** Whether `endwin` has been called, with no refresh since. */
export function isendwin(): boolean {
  return currentScreen !== null && !currentScreen.terminal.isActive;
}

/** Makes `screen` the current one, and returns the one that was. */
export function set_term(screen: Screen | null | undefined): Screen | null {
  const previous = currentScreen;
  makeCurrent(isLiveScreen(screen) ? screen : null);
  return previous;
}

/** Deletes `screen` and its windows, and lets go of its streams. It does `endwin` if need be. */
export function delscreen(screen: Screen | null | undefined): void {
  if (isLiveScreen(screen)) closeScreen(screen);
}

/** Has the screens made from now on be one line high, at the cursor, with no clearing. */
export function filter(): void {
  next.isFiltered = true;
}

/** Undoes `filter`. */
export function nofilter(): void {
  next.isFiltered = false;
}

/** With false, the screens made from now on take their size from the terminfo entry alone. */
export function use_env(on: boolean | number): void {
  next.usesEnv = Boolean(on);
}

/** With true, the screens made from now on trust the terminal over `LINES` and `COLUMNS`. */
export function use_tioctl(on: boolean | number): void {
  next.usesTioctl = Boolean(on);
}

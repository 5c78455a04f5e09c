import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import type { Keyboard } from "../input/keyboard.js";
import { MAX_ESC_DELAY } from "../input/timed-decoder.js";
import { currentScreen, ESCDELAY, updateBindings } from "../screen/current.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { onStdscr } from "./variants.js";

type Switch = "echoes" | "mapsReturn" | "flushesOnInterrupt";

/** The tty stays raw in every mode: editing, echo and signals are ours. */
function setMode(mode: Keyboard["mode"], halfDelay = 0): number {
  if (currentScreen === null) return ERR;
  currentScreen.keyboard.mode = mode;
  currentScreen.keyboard.halfDelay = halfDelay;
  return OK;
}

function setSwitch(name: Switch, on: boolean): number {
  if (currentScreen === null) return ERR;
  currentScreen.keyboard[name] = on;
  return OK;
}

function report(test: (keyboard: Keyboard) => boolean): number {
  return currentScreen === null ? ERR : Number(test(currentScreen.keyboard));
}

/** Makes each key readable as it is typed. Ctrl-C, Ctrl-\ and Ctrl-Z still raise signals. */
export const cbreak = (): number => setMode("cbreak");
/** Makes input readable a line at a time, after editing. */
export const nocbreak = (): number => setMode("cooked");
/** The old name of `cbreak`. */
export const crmode = cbreak;
/** The old name of `nocbreak`. */
export const nocrmode = nocbreak;
/** Like `cbreak`, but Ctrl-C, Ctrl-\ and Ctrl-Z are keys like any other. */
export const raw = (): number => setMode("raw");
/** Leaves raw mode for cooked mode. */
export const noraw = (): number => setMode("cooked");
/** Makes reads write what was typed into their window. */
export const echo = (): number => setSwitch("echoes", true);
/** Stops reads from writing what was typed. */
export const noecho = (): number => setSwitch("echoes", false);
/** Makes Enter read as a line feed. */
export const nl = (): number => setSwitch("mapsReturn", true);
/** Makes Enter read as a carriage return. */
export const nonl = (): number => setSwitch("mapsReturn", false);

/** 1 in cbreak, half-delay or raw mode, else 0; `ERR` with no screen. */
export const is_cbreak = (): number => report(({ mode }) => mode !== "cooked");
/** 1 in raw mode, else 0; `ERR` with no screen. */
export const is_raw = (): number => report(({ mode }) => mode === "raw");
/** 1 if reads echo, else 0; `ERR` with no screen. */
export const is_echo = (): number => report(({ echoes }) => echoes);
/** 1 if Enter reads as a line feed, else 0; `ERR` with no screen. */
export const is_nl = (): number => report(({ mapsReturn }) => mapsReturn);

/** Like `cbreak`, but reads give `ERR` after `tenths` of a second, from 1 to 255. */
export function halfdelay(tenths: number): number {
  return isWithin(tenths, 1, 255) ? setMode("cbreak", tenths * 100) : ERR;
}

/** Makes a key that raises a signal throw away what was typed ahead. That is the default. */
export function qiflush(): void {
  setSwitch("flushesOnInterrupt", true);
}

/** Makes a key that raises a signal keep what was typed ahead. */
export function noqiflush(): void {
  setSwitch("flushesOnInterrupt", false);
}

/** `qiflush` or `noqiflush`. As in C, the window is ignored. */
export function intrflush(_win: MaybeWindow, on: boolean | number): number {
  return setSwitch("flushesOnInterrupt", Boolean(on));
}

/** Whether input keeps its eighth bit, on the screen of `win` or else the current one. */
export function meta(win: MaybeWindow, on: boolean | number): number {
  const screen = isLive(win) ? win.screen : currentScreen;
  if (screen === null) return ERR;
  screen.keyboard.isEightBit = Boolean(on);
  return OK;
}

/** Accepted for portability. Typing never interrupts an update here, as after `typeahead(-1)`. */
export function typeahead(fd: number): number {
  return currentScreen !== null && Number.isInteger(fd) ? OK : ERR;
}

/** Whether reads from `win` give a function key as one `KEY_` code, not as its bytes. */
export function keypad(win: MaybeWindow, on: boolean | number): number {
  if (!isLive(win)) return ERR;
  const { keyboard, terminal } = win.screen;
  win.keypad = Boolean(on);
  if (!keyboard.hasListeners) terminal.setKeypad(win.keypad);
  return OK;
}

/** Whether reads from `win` give `ERR` at once when nothing has been typed. */
export function nodelay(win: MaybeWindow, on: boolean | number): number {
  if (!isLive(win)) return ERR;
  win.delay = on ? 0 : -1;
  return OK;
}

/** Whether reads from `win` wait for ever for the rest of a sequence that has begun. */
export function notimeout(win: MaybeWindow, on: boolean | number): number {
  if (!isLive(win)) return ERR;
  win.noTimeout = Boolean(on);
  return OK;
}

/** Makes reads from `win` give `ERR` after `delay` milliseconds; if negative, they never do. */
export function wtimeout(win: MaybeWindow, delay: number): void {
  if (isLive(win) && Number.isFinite(delay)) win.delay = Math.trunc(delay) + 0;
}

/** `wtimeout` on `stdscr`. */
export const timeout = onStdscr(wtimeout);

/** The milliseconds that a lone Esc waits to see whether it begins a sequence. */
export function get_escdelay(): number {
  return ESCDELAY;
}

/** Sets the current screen's Esc delay, in milliseconds. */
export function set_escdelay(delay: number): number {
  if (currentScreen === null || !Number.isInteger(delay) || delay < 0) return ERR;
  currentScreen.keyboard.escDelay = Math.min(delay, MAX_ESC_DELAY);
  updateBindings(currentScreen);
  return OK;
}

import { areIntegers, isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { KEY_MOUSE } from "../input/key-codes.js";
import { ALL_MOUSE_EVENTS, type mmask_t, REPORT_MOUSE_POSITION } from "../input/mouse-masks.js";
import { DEFAULT_CLICK_INTERVAL, type MEVENT } from "../input/mouse-state.js";
import { currentScreen } from "../screen/current.js";
import type { Screen } from "../screen/screen.js";
import { type CursesWindow, isLive, type MaybeWindow, type Viewport } from "../screen/window.js";
import { onStdscr } from "./variants.js";

function reportsMouse({ terminal }: Screen): boolean {
  const { entry } = terminal;
  const isKnown = entry.string("kmous") !== undefined || entry.names[0].includes("xterm");
  return isKnown && !terminal.plain;
}

/** Whether the terminal can report the mouse. */
export function has_mouse(): boolean {
  return currentScreen !== null && reportsMouse(currentScreen);
}

/**
 * Chooses the events that make a read give `KEY_MOUSE`, and returns those that can be had. A mask
 * of 0 lets the mouse go. The previous mask is stored in `old[0]`, if `old` is given.
 */
export function mousemask(mask: mmask_t, old?: mmask_t[] | null): mmask_t {
  if (currentScreen === null || !Number.isInteger(mask)) return 0;
  const { keyboard, terminal } = currentScreen;
  if (Array.isArray(old)) old[0] = keyboard.mouse.mask;
  if (!reportsMouse(currentScreen)) return 0;
  const available = mask & (ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION);
  keyboard.mouse.mask = available;
  if (available === 0) terminal.setMouse("off");
  else terminal.setMouse(available & REPORT_MOUSE_POSITION ? "motion" : "click");
  return available;
}

/** The event behind the `KEY_MOUSE` just read, or null if there is none. */
export function getmouse(): MEVENT | null {
  return currentScreen?.keyboard.mouse.ready.pop() ?? null;
}

/** Makes the next read give `KEY_MOUSE`, and `getmouse` then give `event`. */
export function ungetmouse(event: Pick<MEVENT, "y" | "x" | "bstate"> & Partial<MEVENT>): number {
  const keyboard = currentScreen?.keyboard;
  if (keyboard === undefined || !event) return ERR;
  const { id = 0, y, x, z = 0, bstate } = event;
  if (!areIntegers(id, y, x, z, bstate) || !keyboard.queue.pushBack([KEY_MOUSE])) return ERR;
  keyboard.mouse.offer({ id, y, x, z, bstate });
  return OK;
}

/**
 * Sets the most milliseconds between the parts of a click, and returns the old value. With 0,
 * presses and releases are never joined into clicks; a negative value only asks.
 */
export function mouseinterval(interval: number): number {
  const mouse = currentScreen?.keyboard.mouse;
  if (mouse === undefined) return DEFAULT_CLICK_INTERVAL;
  const old = mouse.interval;
  if (Number.isInteger(interval) && interval >= 0) mouse.interval = interval;
  return old;
}

/** A pad shows where it was last refreshed, and a window shows whole at its origin. */
function viewportOf(win: CursesWindow): Viewport {
  const { beginY: top, beginX: left } = win;
  const bottom = top + win.height - 1;
  return win.viewport ?? { padY: 0, padX: 0, top, left, bottom, right: left + win.width - 1 };
}

/** Whether the screen's row `y`, column `x` lies in `win`; for a pad, in where it last showed. */
export function wenclose(win: MaybeWindow, y: number, x: number): boolean {
  if (!isLive(win)) return false;
  const { top, left, bottom, right } = viewportOf(win);
  return isWithin(y, top + win.offsetY, bottom + win.offsetY) && isWithin(x, left, right);
}

/** Turns a place in `win` into one on the screen, or the other way; null if it is outside `win`. */
export function wmouse_trafo(
  win: MaybeWindow,
  y: number,
  x: number,
  toScreen: boolean | number,
): [y: number, x: number] | null {
  if (!isLive(win) || !areIntegers(y, x)) return null;
  const { top, left, padY, padX } = viewportOf(win);
  const shiftY = top + win.offsetY - padY;
  const shiftX = left - padX;
  if (!toScreen) return wenclose(win, y, x) ? [y - shiftY, x - shiftX] : null;
  return wenclose(win, y + shiftY, x + shiftX) ? [y + shiftY, x + shiftX] : null;
}

/** `wmouse_trafo` on `stdscr`. */
export const mouse_trafo = onStdscr(wmouse_trafo);

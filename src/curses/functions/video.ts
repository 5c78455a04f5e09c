import { STYLE_ATTRIBUTES, STYLE_PAIR } from "../cells/cell.js";
import type { attr_t, chtype } from "../constants/attributes.js";
import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import type { Screen } from "../screen/screen.js";
import { UNKNOWN } from "../update/cursor.js";
import { PAIR_NUMBER } from "./color.js";

/** Takes the bytes of a sequence, one call each. */
type PutByte = (byte: number) => unknown;

function send(screen: Screen, bytes: Uint8Array): number {
  if (!screen.terminal.plain) screen.terminal.sendFrame(bytes);
  return OK;
}

function encodeStyle(attrs: attr_t, pair: number): Uint8Array | undefined {
  if (!Number.isInteger(attrs) || !isWithin(pair, 0, STYLE_PAIR)) return undefined;
  return currentScreen?.updater.encodeStyle((attrs & STYLE_ATTRIBUTES) | pair);
}

/**
 * Moves the terminal's cursor at once, by the cheapest way from its old place; give -1 where that
 * is unknown. A column past the right edge carries on into the rows below.
 */
export function mvcur(oldY: number, oldX: number, newY: number, newX: number): number {
  const screen = currentScreen;
  if (screen === null || !Number.isInteger(oldY) || !Number.isInteger(oldX)) return ERR;
  if (!isWithin(newY, 0, 2 ** 31) || !isWithin(newX, 0, 2 ** 31)) return ERR;
  const { lines, columns, updater } = screen;
  const isKnown = isWithin(oldY, 0, lines - 1) && isWithin(oldX, 0, columns - 1);
  const y = Math.min(newY + Math.floor(newX / columns), lines - 1);
  const [fromY, fromX] = isKnown ? [oldY, oldX] : [UNKNOWN, UNKNOWN];
  return send(screen, updater.encodeMove(fromY, fromX, y, newX % columns));
}

/** Gives the terminal these attributes and this colour pair at once, for text written past curses. */
export function vid_attr(attrs: attr_t, pair: number, _opts?: unknown): number {
  const bytes = encodeStyle(attrs, pair);
  return bytes === undefined || currentScreen === null ? ERR : send(currentScreen, bytes);
}

/** Like `vid_attr`, but the bytes go to `putc`. C's `opts` before it may be left out. */
export function vid_puts(attrs: attr_t, pair: number, putc: PutByte): number;
export function vid_puts(attrs: attr_t, pair: number, opts: unknown, putc: PutByte): number;
export function vid_puts(attrs: attr_t, pair: number, ...rest: unknown[]): number {
  const putc = rest.at(-1);
  if (typeof putc !== "function") return ERR;
  const bytes = encodeStyle(attrs, pair);
  if (bytes === undefined) return ERR;
  // A copy, since `putc` may draw.
  for (const byte of bytes.slice()) putc(byte);
  return OK;
}

/** `vid_attr`, with the pair among the attributes. */
export function vidattr(attrs: chtype): number {
  return vid_attr(attrs, PAIR_NUMBER(attrs));
}

/** `vid_puts`, with the pair among the attributes. */
export function vidputs(attrs: chtype, putc: PutByte): number {
  return vid_puts(attrs, PAIR_NUMBER(attrs), putc);
}

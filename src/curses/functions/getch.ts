import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { byteCodesOf, codePointOf, isContinuation, isScalarValue } from "../input/charset.js";
import { KEY_BACKSPACE, KEY_CODE_YES } from "../input/key-codes.js";
import { currentScreen } from "../screen/current.js";
import type { CursesWindow, MaybeWindow } from "../screen/window.js";
import { waddstr } from "./addstr.js";
import { editLine, MAX_LINE_LENGTH } from "./line-editor.js";
import { finishCharacter, readCode } from "./read-code.js";
import { readFrom, refreshForInput } from "./reading.js";
import { afterMove, onStdscr, onStdscrAfterMove } from "./variants.js";

const MAX_INT = 0x7fffffff;

/** Echoes a whole character with its first byte, so that no part of one is ever shown. */
function echoCode(win: CursesWindow, code: number): void {
  const { queue, encoding } = win.screen.keyboard;
  if (code === KEY_BACKSPACE) waddstr(win, "\b");
  else if (code > 0xff || (encoding === "utf8" && isContinuation(code))) return;
  else {
    const rest = queue.peek()?.event === null ? (queue.peek()?.bytes.slice(0, 3) ?? "") : "";
    const character = codePointOf(String.fromCharCode(code) + rest, encoding);
    waddstr(win, character === 0 ? "^@" : String.fromCodePoint(character));
  }
  refreshForInput(win);
}

/** In cooked mode ncurses edits the line itself, and hands over what it has after a timeout. */
async function cookLine(win: CursesWindow): Promise<boolean> {
  const { queue, encoding } = win.screen.keyboard;
  const { text, isEntered } = await editLine(win, MAX_LINE_LENGTH);
  const codes = byteCodesOf(isEntered ? `${text}\n` : text, encoding);
  for (const code of codes.reverse()) queue.pushedBack.push(code);
  return queue.pushedBack.length > 0;
}

async function readKey(win: CursesWindow): Promise<number> {
  const { keyboard } = win.screen;
  const needsLine = keyboard.mode === "cooked" && keyboard.queue.pushedBack.length === 0;
  if (needsLine && !(await cookLine(win))) return ERR;
  const { code, isTyped } = await readCode(win);
  if (!isTyped) return code;
  if (keyboard.echoes && !win.isPad) echoCode(win, code);
  return code === 0x0d && keyboard.mapsReturn ? 0x0a : code;
}

/**
 * Refreshes `win` if it has changed, then reads one byte, or a `KEY_` code if `keypad` is on.
 * Gives `ERR` after a timeout, at the end of input, or if the window is deleted.
 */
export function wgetch(win: MaybeWindow): Promise<number> {
  return readFrom(win, ERR, readKey);
}

/** `wgetch` for whole characters: `[OK, codePoint]`, `[KEY_CODE_YES, code]` or `[ERR, 0]`. */
export function wget_wch(win: MaybeWindow): Promise<[status: number, code: number]> {
  return readFrom<[number, number]>(win, [ERR, 0], async (live) => {
    const code = await readKey(live);
    if (code < 0) return [ERR, 0];
    return code > 0xff ? [KEY_CODE_YES, code] : [OK, finishCharacter(live.screen, code)];
  });
}

/** Makes `ch`, a byte or a `KEY_` code, the next thing read. */
export function ungetch(ch: number | string): number {
  if (typeof ch === "string") return unget_wch(ch);
  return isWithin(ch, ERR, MAX_INT) && currentScreen?.keyboard.queue.pushBack([ch]) ? OK : ERR;
}

/** Makes the character `wch` the next thing read. */
export function unget_wch(wch: number | string): number {
  const code = typeof wch === "string" && [...wch].length === 1 ? wch.codePointAt(0) : wch;
  if (currentScreen === null || typeof code !== "number") return ERR;
  const { queue, encoding } = currentScreen.keyboard;
  if (!isScalarValue(code) || (encoding === "latin1" && code > 0xff)) return ERR;
  return queue.pushBack(byteCodesOf(String.fromCodePoint(code), encoding)) ? OK : ERR;
}

/** Throws away what has been typed or pushed back and not yet read. */
export function flushinp(): number {
  if (currentScreen === null) return ERR;
  currentScreen.keyboard.discard();
  return OK;
}

/** `wgetch` on `stdscr`. */
export const getch = onStdscr(wgetch);
/** `wmove`, then `wgetch`. */
export const mvwgetch = afterMove(wgetch);
/** `move`, then `getch`. */
export const mvgetch = onStdscrAfterMove(wgetch);

/** `wget_wch` on `stdscr`. */
export const get_wch = onStdscr(wget_wch);
/** `wmove`, then `wget_wch`. */
export const mvwget_wch = afterMove(wget_wch);
/** `move`, then `get_wch`. */
export const mvget_wch = onStdscrAfterMove(wget_wch);

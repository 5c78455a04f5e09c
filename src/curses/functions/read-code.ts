import { ERR } from "../constants/status.js";
import { bytesOf, characterLength, codePointOf, isContinuation } from "../input/charset.js";
import type { KeyEvent } from "../input/events.js";
import type { QueuedToken } from "../input/input-queue.js";
import { KEY_BACKSPACE, KEY_MIN, KEY_MOUSE } from "../input/key-codes.js";
import type { Keyboard } from "../input/keyboard.js";
import { sequenceEnd } from "../input/sequence-bounds.js";
import type { Screen } from "../screen/screen.js";
import { type CursesWindow, isLive } from "../screen/window.js";
import { takeMouseEvent } from "./clicks.js";

/** The sequences of the kitty protocol and modifyOtherKeys, which no curses program expects. */
const PROTOCOL_KEY = /^\x1b\[(?:27;.*~|.*u)$/;

/** One byte, one `KEY_` code, or `ERR`. */
export interface Input {
  readonly code: number;
  /** False for what was pushed back, which is neither echoed nor translated. */
  readonly isTyped: boolean;
}

const NO_INPUT: Input = { code: ERR, isTyped: false };

/** The bytes that `key` sends on a terminal with no extended protocol. */
function legacyBytes(key: KeyEvent, keyboard: Keyboard): string {
  let text = key.text;
  if (key.name === "enter") text = "\r";
  else if (key.name === "tab") text = "\t";
  else if (key.code === KEY_BACKSPACE && text === "") text = "\x7f";
  else if (key.code < 0x20) text = String.fromCharCode(key.code);
  return (key.meta && text !== "" ? "\x1b" : "") + bytesOf(text, keyboard.encoding);
}

/** What the key in `token` reads as: a `KEY_` code, or bytes. */
function translate(
  key: KeyEvent,
  bytes: string,
  keypad: boolean,
  keyboard: Keyboard,
): number | string {
  const bound = keypad ? keyboard.keys.codeOf(bytes) : undefined;
  if (bound !== undefined) return bound;
  if (bytes[0] !== "\x1b" || sequenceEnd(bytes, 0) !== bytes.length) return bytes;
  if (!keypad || keyboard.keys.isWithdrawn(bytes, key.code)) {
    return PROTOCOL_KEY.test(bytes) ? legacyBytes(key, keyboard) : bytes;
  }
  return key.text === "" && key.code >= KEY_MIN ? key.code : legacyBytes(key, keyboard);
}

/** Takes one code from `token`, which heads the queue; undefined if it holds none. */
function takeCode(token: QueuedToken, keypad: boolean, keyboard: Keyboard): number | undefined {
  const { event, time } = token;
  const key = event?.type === "key" ? event : null;
  const read = key === null ? token.bytes : translate(key, token.bytes, keypad, keyboard);
  if (typeof read === "number" || read === "") {
    keyboard.queue.shift();
    return read === "" ? undefined : read;
  }
  // After the Esc that stands for Alt comes a whole key, which may have a code of its own.
  const isMetaPrefix = key?.meta && read === token.bytes && sequenceEnd(read, 0) !== read.length;
  const rest = { event: isMetaPrefix ? { ...key, meta: false } : null, bytes: read.slice(1), time };
  keyboard.queue.shift(read.length > 1 ? rest : undefined);
  return read.charCodeAt(0) & (keyboard.isEightBit ? 0xff : 0x7f);
}

/** The milliseconds that a read from `win` may wait. */
function delayOf(win: CursesWindow): number {
  const { halfDelay } = win.screen.keyboard;
  if (halfDelay > 0) return halfDelay;
  return win.delay < 0 ? Number.POSITIVE_INFINITY : win.delay;
}

/** Reads one byte or key code, waiting as long as the window's modes allow. */
export async function readCode(win: CursesWindow): Promise<Input> {
  const { screen } = win;
  const { keyboard } = screen;
  const { queue } = keyboard;
  const deadline = Date.now() + delayOf(win);
  let hasWaited = false;
  while (isLive(win)) {
    const pushed = queue.pushedBack.pop();
    if (pushed !== undefined) return { code: pushed, isTyped: false };
    const token = queue.peek();
    if (token === undefined) {
      if (hasWaited && (queue.isEnded || Date.now() >= deadline)) break;
      await queue.changed(deadline - Date.now());
      hasWaited = true;
    } else if (token.event?.type === "mouse" && win.keypad) {
      const event = await takeMouseEvent(screen, token.event);
      if (event === null) continue;
      keyboard.mouse.offer(event);
      return { code: KEY_MOUSE, isTyped: true };
    } else {
      const code = takeCode(token, win.keypad, keyboard);
      if (code !== undefined) return { code, isTyped: true };
    }
  }
  return NO_INPUT;
}

/** The next byte, if it is there already and carries on a UTF-8 character. */
function takeContinuation(keyboard: Keyboard): number | undefined {
  const { queue } = keyboard;
  const pushed = queue.pushedBack.at(-1);
  if (pushed !== undefined) return isContinuation(pushed) ? queue.pushedBack.pop() : undefined;
  const token = queue.peek();
  if (token?.event !== null || !isContinuation(token.bytes.charCodeAt(0))) return undefined;
  return takeCode(token, false, keyboard);
}

/** Takes the rest of the character whose first byte was `lead`, and gives its code point. */
export function finishCharacter({ keyboard }: Screen, lead: number): number {
  let bytes = String.fromCharCode(lead);
  while (bytes.length < characterLength(lead, keyboard.encoding)) {
    const byte = takeContinuation(keyboard);
    if (byte === undefined) break;
    bytes += String.fromCharCode(byte);
  }
  return codePointOf(bytes, keyboard.encoding);
}

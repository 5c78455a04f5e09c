import type { KeyEvent, Modifiers } from "./events.js";
import * as codes from "./key-codes.js";

/** The bits of a modifier set, as xterm and kitty number them. */
export const SHIFT = 1;
export const META = 2;
export const CTRL = 4;
export const SUPER = 8;

/** The code of each named key, then its code with Shift where curses has one. */
const NAMED_CODES: Readonly<Record<string, readonly number[] | undefined>> = {
  enter: [10],
  escape: [27],
  tab: [9, codes.KEY_BTAB],
  backspace: [codes.KEY_BACKSPACE],
  up: [codes.KEY_UP, codes.KEY_SR],
  down: [codes.KEY_DOWN, codes.KEY_SF],
  left: [codes.KEY_LEFT, codes.KEY_SLEFT],
  right: [codes.KEY_RIGHT, codes.KEY_SRIGHT],
  home: [codes.KEY_HOME, codes.KEY_SHOME],
  end: [codes.KEY_END, codes.KEY_SEND],
  pageup: [codes.KEY_PPAGE, codes.KEY_SPREVIOUS],
  pagedown: [codes.KEY_NPAGE, codes.KEY_SNEXT],
  insert: [codes.KEY_IC, codes.KEY_SIC],
  delete: [codes.KEY_DC, codes.KEY_SDC],
  begin: [codes.KEY_BEG, codes.KEY_SBEG],
  print: [codes.KEY_PRINT, codes.KEY_SPRINT],
  pause: [codes.KEY_BREAK],
  menu: [codes.KEY_OPTIONS, codes.KEY_SOPTIONS],
};

/** The control characters that are keys in their own right. */
const CONTROL_KEYS: Readonly<Record<number, string | undefined>> = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  127: "backspace",
};

/** The modifier set of an event, as bits. */
export function modifierBits(held: Partial<Modifiers>): number {
  return (
    (held.shift ? SHIFT : 0) |
    (held.meta ? META : 0) |
    (held.ctrl ? CTRL : 0) |
    (held.super ? SUPER : 0)
  );
}

/** Makes a key event from its parts. */
export function keyEvent(name: string, text: string, code: number, modifiers: number): KeyEvent {
  return {
    type: "key",
    name,
    text,
    code,
    shift: (modifiers & SHIFT) !== 0,
    meta: (modifiers & META) !== 0,
    ctrl: (modifiers & CTRL) !== 0,
    super: (modifiers & SUPER) !== 0,
  };
}

/** A key that bears no character: one of `NAMED_CODES`, or "f" and a number. */
export function namedKey(name: string, modifiers: number): KeyEvent {
  const [plain, shifted = plain] = NAMED_CODES[name] ?? [codes.KEY_F(Number(name.slice(1)))];
  return keyEvent(name, "", modifiers & SHIFT ? shifted : plain, modifiers);
}

/** The named key that has `code`, if there is one. */
export function keyOfCode(code: number): KeyEvent | undefined {
  if (code >= codes.KEY_F0 && code < codes.KEY_DL) return namedKey(`f${code - codes.KEY_F0}`, 0);
  if (code === codes.KEY_ENTER) return namedKey("enter", 0);
  for (const [name, variants = []] of Object.entries(NAMED_CODES)) {
    if (variants.includes(code)) return namedKey(name, code === variants[0] ? 0 : SHIFT);
  }
  return undefined;
}

/** What Ctrl makes of a character: a control code, or the character itself where there is none. */
export function controlCode(code: number): number {
  if (code === 0x20 || (code >= 0x40 && code < 0x60) || (code > 0x60 && code < 0x7b)) {
    return code & 0x1f;
  }
  return code;
}

/** The key that bears the character `code`, or that sends it if it is a control character. */
export function characterKey(code: number, modifiers: number): KeyEvent {
  const named = CONTROL_KEYS[code];
  if (named !== undefined) return namedKey(named, modifiers);
  if (code === 0) return characterKey(0x20, modifiers | CTRL);
  if (code < 0x20) return characterKey(code + (code <= 26 ? 0x60 : 0x40), modifiers | CTRL);
  // C1 controls bear no character, and must not find their way into a text field.
  if (code >= 0x80 && code < 0xa0) return keyEvent("unknown", "", code, modifiers);
  const text = String.fromCodePoint(code);
  const lower = text.toLowerCase();
  return keyEvent(
    code === 0x20 ? "space" : lower,
    text,
    modifiers & CTRL ? controlCode(code) : code,
    lower === text ? modifiers : modifiers | SHIFT,
  );
}

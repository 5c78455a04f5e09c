import { isScalarValue } from "./charset.js";
import type { KeyEvent } from "./events.js";
import { KEY_ENTER } from "./key-codes.js";
import { CTRL, characterKey, META, namedKey, SHIFT, SUPER } from "./keys.js";

type Names<Key extends PropertyKey> = Readonly<Record<Key, string | undefined>>;

/** The keys sent as CSI or SS3 and a letter. */
export const LETTER_KEYS: Names<string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "begin",
  F: "end",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};

/** The keys sent as CSI, a number and a tilde: the name's place in this list is the number. */
export const TILDE_KEYS: readonly string[] = (
  ",home,insert,delete,end,pageup,pagedown,home,end,,,f1,f2,f3,f4,f5,,f6,f7,f8,f9,f10,,f11,f12," +
  "f13,f14,,f15,f16,,f17,f18,f19,f20"
).split(",");

// biome-ignore format: laid out as the keypad is
const KEYPAD_MOVES: Names<string> = {
  w: "home", x: "up", y: "pageup",
  t: "left", u: "begin", v: "right",
  q: "end", r: "down", s: "pagedown",
  p: "insert", n: "delete",
};

/** rxvt shows modifiers by what it sends in place of the tilde. */
const TILDE_MODIFIERS: Readonly<Record<string, number | undefined>> = {
  "~": 0,
  $: SHIFT,
  "^": CTRL,
  "@": CTRL | SHIFT,
};

// The kitty protocol numbers keys that bear no character in Unicode's private use area.
const KITTY_FIRST = 57344;
const KITTY_LAST = 63743;
const KITTY_NAMES: Names<number> = { 57361: "print", 57362: "pause", 57363: "menu" };
export const KITTY_F13 = 57376;
const KITTY_KEYPAD = 57399;
const KITTY_KEYPAD_CHARACTERS = "0123456789./*-+\r=,";
const KITTY_KEYPAD_NAMES = "left,right,up,down,pageup,pagedown,home,end,insert,delete,begin";
export const KITTY_HYPER = 16;
const KITTY_META = 32;
export const KITTY_CAPS_LOCK = 64;
export const KITTY_NUM_LOCK = 128;
const KITTY_RELEASE = 3;

/** Greek, the first script after Latin and its marks. */
const FIRST_NON_LATIN = 0x370;

const isCharacter = (code: number): boolean => code > 0 && isScalarValue(code);

/** Reads "1 + bits". Hyper and the lock keys are left out, so that they spoil no shortcut. */
function modifiersOf(parameter = 0): number {
  const bits = Math.max(parameter - 1, 0);
  return (bits & (SHIFT | META | CTRL | SUPER)) | (bits & KITTY_META ? META : 0);
}

function keypadKey(code: number, modifiers: number): KeyEvent {
  const key = characterKey(code, modifiers);
  return key.name === "enter" ? { ...key, code: KEY_ENTER } : key;
}

function kittyFunctionalKey(code: number, modifiers: number): KeyEvent | null {
  if (code >= KITTY_F13 && code < KITTY_KEYPAD) {
    return namedKey(`f${code - KITTY_F13 + 13}`, modifiers);
  }
  const character = KITTY_KEYPAD_CHARACTERS.charCodeAt(code - KITTY_KEYPAD);
  if (character > 0) return keypadKey(character, modifiers);
  const name =
    KITTY_NAMES[code] ??
    KITTY_KEYPAD_NAMES.split(",")[code - KITTY_KEYPAD - KITTY_KEYPAD_CHARACTERS.length];
  return name === undefined ? null : namedKey(name, modifiers);
}

/** `CSI key:shifted:base ; modifiers ; text u`. */
function kittyKey([keys, [held] = [0], typed = []]: number[][]): KeyEvent | null {
  const [key, shifted = 0, base = 0] = keys;
  const modifiers = modifiersOf(held);
  if (key >= KITTY_FIRST && key <= KITTY_LAST) return kittyFunctionalKey(key, modifiers);
  const isShortcut = (modifiers & ~SHIFT) !== 0;
  const text = typed.filter((code) => code >= 0x20 && isCharacter(code));
  if (!isShortcut && text.length > 0) {
    return { ...characterKey(text[0], modifiers), text: String.fromCodePoint(...text) };
  }
  const usesBase = isShortcut && key >= FIRST_NON_LATIN && isCharacter(base);
  const code = usesBase ? base : key;
  if (!isCharacter(code)) return null;
  const isShifted = (modifiers & SHIFT) !== 0;
  if (isShifted && !usesBase && isCharacter(shifted)) return characterKey(shifted, modifiers);
  const isLocked = !isShortcut && held > 0 && ((held - 1) & KITTY_CAPS_LOCK) !== 0;
  return chordKey(isShifted || isLocked ? withCase(code, "toUpperCase") : code, modifiers);
}

/** A character whose Shift is reported apart, so that in a shortcut Caps Lock does not pass for it. */
function chordKey(code: number, modifiers: number): KeyEvent {
  const isUnshiftedShortcut = modifiers !== 0 && (modifiers & SHIFT) === 0;
  return characterKey(isUnshiftedShortcut ? withCase(code, "toLowerCase") : code, modifiers);
}

function withCase(code: number, change: "toUpperCase" | "toLowerCase"): number {
  const [changed, more] = String.fromCodePoint(code)[change]();
  return more === undefined ? (changed.codePointAt(0) ?? code) : code;
}

/** rxvt sends an arrow's letter in lower case: after CSI with Shift, after SS3 with Ctrl. */
function rxvtArrow(final: string, modifiers: number): KeyEvent | undefined {
  const name = final >= "a" && final <= "d" ? LETTER_KEYS[final.toUpperCase()] : undefined;
  return name === undefined ? undefined : namedKey(name, modifiers);
}

/**
 * The key that a control sequence stands for: null for one that is no key press (a release, a
 * modifier alone, a media key), undefined if the sequence is not about keys at all.
 */
export function csiKey(parameters: string, final: string): KeyEvent | null | undefined {
  if (parameters === "[") {
    // The Linux console's first five function keys.
    return final >= "A" && final <= "E" ? namedKey(`f${final.charCodeAt(0) - 64}`, 0) : undefined;
  }
  if (/[^\d:;]/.test(parameters)) return undefined;
  const fields = parameters.split(";").map((field) => field.split(":").map(Number));
  const [[first], [held, action] = [0], [third] = [0]] = fields;
  const modifiers = modifiersOf(held);
  if (action === KITTY_RELEASE) return null;
  if (final === "u") return kittyKey(fields);

  const suffix = TILDE_MODIFIERS[final];
  if (suffix !== undefined) {
    // xterm's modifyOtherKeys.
    if (first === 27) return isCharacter(third) ? chordKey(third, modifiers) : null;
    if (first >= KITTY_FIRST) return kittyFunctionalKey(first, modifiers);
    return TILDE_KEYS[first] ? namedKey(TILDE_KEYS[first], modifiers | suffix) : undefined;
  }

  if (fields.length > 2 || (fields.length === 2 && first > 1)) return undefined;
  // Old terminals send the modifiers as the only parameter.
  const letterModifiers = fields.length === 1 ? modifiersOf(first) : modifiers;
  if (final === "Z") return namedKey("tab", letterModifiers | SHIFT);
  const name = final === "G" ? "begin" : LETTER_KEYS[final];
  if (name !== undefined) return namedKey(name, letterModifiers);
  return parameters === "" ? rxvtArrow(final, SHIFT) : undefined;
}

/** The key that a digit or the point of the keypad is without Num Lock; undefined for other bytes. */
export function keypadMove(sequence: string): KeyEvent | undefined {
  const name = sequence.startsWith("\x1bO") ? KEYPAD_MOVES[sequence.slice(2)] : undefined;
  return name === undefined ? undefined : namedKey(name, 0);
}

/** The key that `Esc O`, optional modifiers and `final` stand for. */
export function ss3Key(parameters: string, final: string): KeyEvent | undefined {
  const modifiers = modifiersOf(Number(parameters.slice(parameters.lastIndexOf(";") + 1)));
  const name = LETTER_KEYS[final];
  if (name !== undefined) return namedKey(name, modifiers);
  if (final === "X") return characterKey(0x3d, modifiers);
  // In application mode the keypad sends each of its characters 64 higher.
  if (/[IMj-y]/.test(final)) return keypadKey(final.charCodeAt(0) - 64, modifiers);
  return rxvtArrow(final, CTRL);
}

import type { Modifiers, MouseReport } from "./events.js";
import { KITTY_F13, LETTER_KEYS, TILDE_KEYS } from "./key-sequences.js";
import { CTRL, controlCode, META, modifierBits, SHIFT, SUPER } from "./keys.js";
import * as report from "./mouse-reports.js";
import { PASTE_END, PASTE_START } from "./paste.js";

const MODIFIERS = new Map([
  ["shift", SHIFT],
  ["meta", META],
  ["alt", META],
  ["option", META],
  ["ctrl", CTRL],
  ["control", CTRL],
  ["super", SUPER],
  ["cmd", SUPER],
]);

const CHARACTERS = new Map([
  ["enter", "\r"],
  ["return", "\r"],
  ["tab", "\t"],
  ["escape", "\x1b"],
  ["esc", "\x1b"],
  ["backspace", "\x7f"],
  ["space", " "],
]);

/** The control codes of these characters would be read as Backspace, Tab, Enter or Esc. */
const AMBIGUOUS_WITH_CTRL = "hijm[@";
/** After an Esc these would begin a sequence. */
const AMBIGUOUS_WITH_META = "[O]P_\x1b";

function encodeCharacter(character: string, held: number): string {
  const lower = character.toLowerCase();
  const upper = character.toUpperCase();
  const isLetter = lower !== upper && upper.length === lower.length;
  const modifiers = character === lower ? held : held | SHIFT;
  const code = lower.codePointAt(0) ?? 0;
  const withoutMeta = modifiers & ~META;

  let legacy: string | undefined;
  if (withoutMeta === 0) legacy = character;
  else if (withoutMeta === SHIFT && isLetter) legacy = upper;
  else if (modifiers === SHIFT && character === "\t") legacy = "\x1b[Z";
  else if (withoutMeta === CTRL && controlCode(code) !== code) {
    if (!AMBIGUOUS_WITH_CTRL.includes(lower)) legacy = String.fromCharCode(controlCode(code));
  }
  if (legacy !== undefined && (modifiers & META) === 0) return legacy;
  if (legacy !== undefined && !AMBIGUOUS_WITH_META.includes(legacy)) return `\x1b${legacy}`;
  return `\x1b[${code};${modifiers + 1}u`;
}

function encodeNamed(name: string, modifiers: number): string | undefined {
  const held = modifiers === 0 ? "" : `;${modifiers + 1}`;
  const letter = Object.keys(LETTER_KEYS).find((final) => LETTER_KEYS[final] === name);
  if (letter !== undefined && modifiers === 0) return `\x1b${letter >= "P" ? "O" : "["}${letter}`;
  // With modifiers, F3's letter form is also a cursor position report.
  if (letter !== undefined && name !== "f3") return `\x1b[1${held}${letter}`;
  const number = TILDE_KEYS.indexOf(name);
  if (number > 0) return `\x1b[${number}${held}~`;
  if (/^f(2\d|3[0-5])$/.test(name)) return `\x1b[${KITTY_F13 + Number(name.slice(1)) - 13}${held}u`;
  return undefined;
}

/**
 * What a terminal sends for a key such as "a", "ctrl+a", "shift+tab" or "f5": xterm's bytes, or
 * the kitty protocol's where xterm has none that can be told from another key.
 */
export function encodeKey(description: string): string {
  const parts = String(description).split(/(?<=[^+])\+(?=.)/su);
  const key = parts.pop() ?? "";
  let modifiers = 0;
  for (const part of parts) {
    const bit = MODIFIERS.get(part.toLowerCase());
    if (bit === undefined) {
      throw new Error(
        `Unknown modifier "${part}" in "${description}": use ctrl, shift, meta (or alt) or super.`,
      );
    }
    modifiers |= bit;
  }
  const character = [...key].length === 1 ? key : CHARACTERS.get(key.toLowerCase());
  if (character !== undefined) {
    // "Ctrl+C" is how people write ctrl+c; it does not ask for Shift.
    return encodeCharacter(modifiers & CTRL ? character.toLowerCase() : character, modifiers);
  }
  const sequence = encodeNamed(key.toLowerCase(), modifiers);
  if (sequence !== undefined) return sequence;
  throw new Error(
    `Unknown key "${description}": use one character, or enter, tab, escape, backspace, space, ` +
      "delete, insert, up, down, left, right, home, end, pageup, pagedown or f1 to f35.",
  );
}

/** A key by its name, and perhaps the bytes that it came as. */
export interface Chord extends Partial<Modifiers> {
  readonly name: string;
  readonly sequence?: string;
}

/** The modes of an xterm that change what its keys send. */
export interface KeyModes {
  readonly hasApplicationCursor: boolean;
  readonly modifiesOtherKeys: boolean;
}

/** What xterm sends for Ctrl and these, beyond `controlCode`. */
const CONTROL_ALIASES: Readonly<Record<string, string | undefined>> = {
  ...{ 2: "\0", 3: "\x1b", 4: "\x1c", 5: "\x1d", 6: "\x1e", 7: "\x1f", 8: "\x7f" },
  ...{ "/": "\x1f", "-": "\x1f", "?": "\x7f", "\x7f": "\b" },
};

/** What Ctrl makes of `character`, if anything. */
function withControl(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return CONTROL_ALIASES[character] ?? String.fromCodePoint(controlCode(code));
}

function encodeXtermNamed(name: string, modifiers: number, modes: KeyModes): string | undefined {
  if (name === "f3" && modifiers !== 0) return `\x1b[1;${modifiers + 1}R`;
  const sequence = name === "" ? undefined : encodeNamed(name, modifiers);
  if (sequence?.endsWith("u")) return undefined;
  return modes.hasApplicationCursor ? sequence?.replace(/\[(?=[A-H]$)/, "O") : sequence;
}

/**
 * What an xterm in `modes` sends for a key that typed `text`, or undefined if it sends nothing.
 * Unlike `encodeKey`, it drops the modifiers that a program has not asked to be told of.
 */
export function encodeXtermKey(text: string, key: Chord, modes: KeyModes): string | undefined {
  if (key.super) return undefined;
  // Ctrl-J and Ctrl-H have the names of Enter and Backspace.
  if (/^\x1b?[\n\x08]$/.test(key.sequence ?? "")) return key.sequence;
  const modifiers = modifierBits(key);
  const character = CHARACTERS.get(key.name) ?? text;
  if (character === "") return encodeXtermNamed(key.name, modifiers, modes);
  const prefix = key.meta ? "\x1b" : "";
  if (key.name === "tab" && key.shift && !key.ctrl) return `${prefix}\x1b[Z`;
  const plain = key.ctrl ? withControl(character) : character;
  const losesCtrl = key.ctrl && (plain === character || AMBIGUOUS_WITH_CTRL.includes(character));
  const losesShift = key.shift && (key.ctrl || CHARACTERS.has(key.name));
  if (modes.modifiesOtherKeys && (losesCtrl || losesShift)) {
    return `\x1b[27;${modifiers + 1};${character.codePointAt(0)}~`;
  }
  return prefix + plain;
}

function buttonBits(button: number): number {
  if (button >= 8) return report.REPORT_EXTRA_BUTTON + button - 8;
  if (button >= 4) return report.REPORT_WHEEL + button - 4;
  return button === 0 ? report.REPORT_NO_BUTTON : button - 1;
}

type MouseAction = Pick<MouseReport, "action" | "button" | "y" | "x"> & Partial<MouseReport>;

function mouseBits(event: MouseAction): number {
  return (
    buttonBits(event.button) |
    (event.action === "move" ? report.REPORT_MOTION : 0) |
    (event.shift ? report.REPORT_SHIFT : 0) |
    (event.meta ? report.REPORT_META : 0) |
    (event.ctrl ? report.REPORT_CTRL : 0)
  );
}

/** What a terminal sends for a mouse event, in the SGR form. */
export function encodeMouse(event: MouseAction): string {
  const final = event.action === "release" ? "m" : "M";
  return `\x1b[<${mouseBits(event)};${event.x + 1};${event.y + 1}${final}`;
}

/** The same in the oldest form, a byte for each number. It is a buffer if it would not be UTF-8. */
export function encodeLegacyMouse(event: MouseAction): string | Buffer {
  const bits = mouseBits(event.action === "release" ? { ...event, button: 0 } : event);
  const bytes = [bits, event.x + 1, event.y + 1].map(
    (value) => Math.min(value, report.LEGACY_LIMIT) + report.LEGACY_OFFSET,
  );
  const sequence = `\x1b[M${String.fromCharCode(...bytes)}`;
  return bytes.every((byte) => byte < 0x80) ? sequence : Buffer.from(sequence, "latin1");
}

/** What a terminal sends for a bracketed paste. Like a terminal, it lets no text end it early. */
export function encodePaste(text: string): string {
  return PASTE_START + text.replace(/\x1b+(?=\[201~)/g, "") + PASTE_END;
}

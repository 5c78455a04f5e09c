import type { MouseReport } from "./events.js";
import { KITTY_F13, LETTER_KEYS, TILDE_KEYS } from "./key-sequences.js";
import { CTRL, controlCode, META, SHIFT, SUPER } from "./keys.js";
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

function buttonBits(button: number): number {
  if (button >= 8) return report.REPORT_EXTRA_BUTTON + button - 8;
  if (button >= 4) return report.REPORT_WHEEL + button - 4;
  return button === 0 ? report.REPORT_NO_BUTTON : button - 1;
}

/** What a terminal sends for a mouse event, in the SGR form. */
export function encodeMouse(
  event: Pick<MouseReport, "action" | "button" | "y" | "x"> & Partial<MouseReport>,
): string {
  const bits =
    buttonBits(event.button) |
    (event.action === "move" ? report.REPORT_MOTION : 0) |
    (event.shift ? report.REPORT_SHIFT : 0) |
    (event.meta ? report.REPORT_META : 0) |
    (event.ctrl ? report.REPORT_CTRL : 0);
  return `\x1b[<${bits};${event.x + 1};${event.y + 1}${event.action === "release" ? "m" : "M"}`;
}

/** What a terminal sends for a bracketed paste. Like a terminal, it lets no text end it early. */
export function encodePaste(text: string): string {
  return PASTE_START + text.replace(/\x1b+(?=\[201~)/g, "") + PASTE_END;
}

import { isWithin } from "../limits.js";
import { currentScreen } from "../state/current.js";
import { ERR } from "../status.js";
import { standardKeys } from "./key-capabilities.js";

function spellAscii(code: number): string {
  if (code === 0x7f) return "^?";
  return code < 0x20 ? `^${String.fromCharCode(code + 0x40)}` : String.fromCharCode(code);
}

/** The name of what `getch` gave: "a", "^C", "M-H", "KEY_UP", "kRIT5"; null if it has none. */
export function keyname(code: number): string | null {
  if (code === ERR) return "-1";
  if (isWithin(code, 0, 0x7f)) return spellAscii(code);
  const keyboard = currentScreen?.keyboard;
  if (isWithin(code, 0x80, 0xff)) {
    return keyboard?.isEightBit === false
      ? String.fromCharCode(code)
      : `M-${spellAscii(code - 0x80)}`;
  }
  const standard = standardKeys().get(code);
  return standard ? `KEY_${standard.name}` : (keyboard?.keys.extendedName(code) ?? null);
}

/** The name of a character from `get_wch`: itself, or "^C" for a control; null if it has none. */
export function key_name(code: number): string | null {
  if (isWithin(code, 0, 0x7f)) return spellAscii(code);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isWithin(code, 0x80, 0x10ffff) && !isSurrogate ? String.fromCodePoint(code) : null;
}

import { isWithin } from "../constants/limits.js";
import { ERR } from "../constants/status.js";
import { isScalarValue } from "../input/charset.js";
import { standardKeys } from "../input/key-capabilities.js";
import { currentScreen } from "../screen/current.js";
import { unctrl } from "./cchar.js";

/** The name of what `getch` gave: "a", "^C", "M-H", "KEY_UP", "kRIT5"; null if it has none. */
export function keyname(code: number): string | null {
  if (code === ERR) return "-1";
  if (isWithin(code, 0, 0x7f)) return unctrl(code);
  const keyboard = currentScreen?.keyboard;
  if (isWithin(code, 0x80, 0xff)) {
    return keyboard?.isEightBit === false ? String.fromCharCode(code) : `M-${unctrl(code - 0x80)}`;
  }
  const standard = standardKeys().get(code);
  return standard ? `KEY_${standard.name}` : (keyboard?.keys.extendedName(code) ?? null);
}

/** The name of a character from `get_wch`: itself, or "^C" for a control; null if it has none. */
export function key_name(code: number): string | null {
  if (isWithin(code, 0, 0x7f)) return unctrl(code);
  return isScalarValue(code) ? String.fromCodePoint(code) : null;
}

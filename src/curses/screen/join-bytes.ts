import { bytesOf, isContinuation, textOf } from "../input/charset.js";
import type { CursesWindow } from "./window.js";

/** From `joinByte`: more bytes must follow. */
export const UNFINISHED = Symbol("unfinished");

/** As in glibc, a lead byte may announce up to six bytes, though no character has more than four. */
function announcedLength(lead: number): number {
  return lead < 0xc2 || lead > 0xfd ? 1 : Math.clz32(~lead << 24);
}

/**
 * Adds `byte` to those that narrow output has given `win` since its cursor last moved. Gives the
 * character that they make, or null if they cannot be UTF-8.
 */
export function joinByte(win: CursesWindow, byte: number): string | typeof UNFINISHED | null {
  const { unfinished, cursorY: y, cursorX: x } = win;
  win.unfinished = null;
  const earlier = unfinished?.y === y && unfinished.x === x ? unfinished.bytes : "";
  const bytes = earlier + String.fromCharCode(byte);
  if (earlier === "" && (byte < 0x80 || win.screen.keyboard.encoding === "latin1")) return bytes;
  if (earlier !== "" && !isContinuation(byte)) return null;
  if (bytes.length < announcedLength(bytes.charCodeAt(0))) {
    win.unfinished = { bytes, y, x };
    return UNFINISHED;
  }
  const text = textOf(bytes, "utf8");
  return bytesOf(text, "utf8") === bytes ? text : null;
}

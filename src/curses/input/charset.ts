import { isWithin } from "../constants/limits.js";

// Input is held as "byte strings", one character a byte, like terminfo's capabilities.

/** How the bytes of the input stand for characters. */
export type InputEncoding = "utf8" | "latin1";

/** From a scan: the input ends before it can be told what it holds. */
export const INCOMPLETE = -1;

/** The bytes of `text`. */
export function bytesOf(text: string, encoding: InputEncoding): string {
  return Buffer.from(text, encoding).toString("latin1");
}

/** The bytes of `text`, as numbers. */
export function byteCodesOf(text: string, encoding: InputEncoding): number[] {
  return [...Buffer.from(text, encoding)];
}

/** The text in `bytes`, with U+FFFD for whatever is malformed. */
export function textOf(bytes: string, encoding: InputEncoding): string {
  return Buffer.from(bytes, "latin1").toString(encoding);
}

/** How many bytes the character that starts with `lead` has. */
export function characterLength(lead: number, encoding: InputEncoding): number {
  if (encoding === "latin1" || lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Whether `byte` carries on a UTF-8 character. */
export function isContinuation(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** Where the character at `at` ends, or `INCOMPLETE`. A broken one ends where it breaks. */
export function characterEnd(bytes: string, at: number, encoding: InputEncoding): number {
  const end = at + characterLength(bytes.charCodeAt(at), encoding);
  for (let next = at + 1; next < end; next++) {
    if (next === bytes.length) return INCOMPLETE;
    if (!isContinuation(bytes.charCodeAt(next))) return next;
  }
  return end;
}

/** The first code point in `bytes`; U+FFFD if it is malformed. */
export function codePointOf(bytes: string, encoding: InputEncoding): number {
  const lead = bytes.charCodeAt(0);
  return lead < 0x80 ? lead : (textOf(bytes, encoding).codePointAt(0) ?? 0xfffd);
}

/** Whether `code` is a code point that text can hold: any but a surrogate. */
export function isScalarValue(code: number): boolean {
  return isWithin(code, 0, 0x10ffff) && (code < 0xd800 || code > 0xdfff);
}

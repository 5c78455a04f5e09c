import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { INCOMPLETE } from "../input/charset.js";
import { NO_MATCH } from "../input/key-table.js";
import { currentScreen } from "../screen/current.js";

const MAX_CODE = 0xffff;
/** Like a capability, a sequence holds one character a byte. */
const VALID_SEQUENCE = /^[\0-\xff]{1,256}$/;

const isSequence = (sequence: unknown): sequence is string =>
  typeof sequence === "string" && VALID_SEQUENCE.test(sequence);

/** The code that `sequence` gives; 0 if none, and -1 if it is the start of a longer sequence. */
export function key_defined(sequence: string | null): number {
  const keys = currentScreen?.keyboard.keys;
  if (keys === undefined || typeof sequence !== "string") return ERR;
  const end = sequence === "" ? NO_MATCH : keys.matchEnd(sequence, 0);
  return end === INCOMPLETE ? ERR : (keys.codeOf(sequence.slice(0, end)) ?? 0);
}

/**
 * Makes `sequence` read as `code`. With a `code` of 0 it forgets the sequence, and with a null
 * `sequence` all those of the code. One that starts or extends another key's is refused.
 */
export function define_key(sequence: string | null, code: number): number {
  const keys = currentScreen?.keyboard.keys;
  if (keys === undefined || !isWithin(code, ERR, MAX_CODE)) return ERR;
  if (sequence === null) {
    const sequences = keys.sequencesOf(code);
    for (const each of sequences) keys.remove(each);
    return sequences.length > 0 ? OK : ERR;
  }
  if (!isSequence(sequence)) return ERR;
  const wasDefined = keys.remove(sequence);
  if (code <= 0) return wasDefined ? OK : ERR;
  if (key_defined(sequence) !== 0) return ERR;
  keys.define(sequence, code);
  return OK;
}

/** The sequence number `index`, from 0, of those that give `code`; null if there is no such. */
export function keybound(code: number, index: number): string | null {
  if (!Number.isInteger(index)) return null;
  return currentScreen?.keyboard.keys.sequencesOf(code)[index] ?? null;
}

/** Switches the decoding of `code` on or off. Gives `ERR` if that changes nothing. */
export function keyok(code: number, on: boolean | number): number {
  return currentScreen?.keyboard.keys.setEnabled(code, Boolean(on)) ? OK : ERR;
}

/** Whether the terminal's entry, or `define_key`, gives a sequence for `code`. */
export function has_key(code: number): boolean {
  return keybound(code, 0) !== null;
}

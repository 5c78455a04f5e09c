import { ERR, OK } from "../constants/status.js";
import { bytesOf } from "../input/charset.js";
import type { OutputStream } from "../terminal/streams.js";
import { standardNames } from "../terminfo/capability-names.js";
import { findEntry } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { cur_term, set_curterm, Term, type TermDevice } from "../terminfo/term.js";
import { createStatics, expand, stripPadding } from "../terminfo/tparm.js";
import type { Parameter } from "../terminfo/tparm-machine.js";

const NOT_A_FLAG = -1;
const NOT_A_NUMBER = -2;

function streamFor(output: OutputStream | number): OutputStream | null {
  if (typeof output !== "number") return typeof output?.write === "function" ? output : null;
  return output === 1 ? process.stdout : output === 2 ? process.stderr : null;
}

/** The size is the first that the environment, the stream or the entry gives, however large. */
function deviceFor(entry: TerminfoEntry, stream: OutputStream): TermDevice {
  const firstSize = (...sizes: (number | undefined)[]): number =>
    sizes.find((size = 0) => Number.isInteger(size) && size > 0) ?? 0;
  return {
    rows: firstSize(Number(process.env.LINES), stream.rows, entry.number("lines"), 24),
    columns: firstSize(Number(process.env.COLUMNS), stream.columns, entry.number("cols"), 80),
    send: (bytes) => stream.write(bytes),
  };
}

/**
 * Loads the entry for `name`, by default `TERM`, and makes it `cur_term`. `putp` writes to
 * `output`: a stream, or 1 or 2 for standard output or error.
 */
export function setupterm(name?: string | null, output: OutputStream | number = 1): number {
  const type = name ?? process.env.TERM ?? "";
  const entry = findEntry(type, process.env);
  const stream = streamFor(output);
  if (entry === null || stream === null) return ERR;
  const isAddressable = entry.string("cup") !== undefined && entry.string("clear") !== undefined;
  if (entry.flag("gn") && !isAddressable) return ERR;
  set_curterm(new Term(type, entry, deviceFor(entry, stream)));
  // As in ncurses, a generic or a printing terminal fails, though its capabilities can be read.
  return entry.flag("gn") || entry.flag("hc") ? ERR : OK;
}

/** The same as `setupterm`: the modes of a screen belong to it, so none need restoring. */
export const restartterm = setupterm;

/** Lets go of `term`. If it was `cur_term`, there is none now. */
export function del_curterm(term: Term | null): number {
  if (!(term instanceof Term) || term.isDeleted) return ERR;
  term.isDeleted = true;
  if (term === cur_term) set_curterm(null);
  return OK;
}

/** 1 or 0 for a boolean capability of `cur_term`; -1 if `name` is not one. */
export function tigetflag(name: string): number {
  if (cur_term === null) return NOT_A_FLAG;
  const { entry } = cur_term;
  if (!entry.flags.has(name) && !standardNames().flags.includes(name)) return NOT_A_FLAG;
  return Number(entry.flag(name));
}

/** A numeric capability of `cur_term`; -1 if it is absent, and -2 if `name` is not one. */
export function tigetnum(name: string): number {
  if (cur_term === null) return NOT_A_NUMBER;
  const { entry, device } = cur_term;
  if (name === "lines") return device.rows;
  if (name === "cols") return device.columns;
  const isNumeric = entry.numbers.has(name) || standardNames().numbers.includes(name);
  return isNumeric ? entry.number(name) : NOT_A_NUMBER;
}

/** A string capability of `cur_term`, one character a byte, padding marks and all; or null. */
export function tigetstr(name: string): string | null {
  return cur_term?.entry.string(name) ?? null;
}

/** Puts up to nine parameters into a capability. */
export function tparm(capability: string | null, ...params: Parameter[]): string | null {
  if (typeof capability !== "string") return null;
  const usable = params
    .slice(0, 9)
    .map((param) => (/string|number|boolean/.test(typeof param) ? param : 0));
  // C sees the result only as far as its first zero byte, which `%c` can make.
  return expand(capability, usable, cur_term?.statics ?? createStatics()).split("\0", 1)[0];
}

/** The same as `tparm`. */
export const tiparm = tparm;

/** Characters that are no byte can only have come from a parameter, and go out as UTF-8. */
function encodeCapability(capability: string): Buffer {
  const narrow = stripPadding(capability).replace(/[^\0-\xff]+/g, (wide) => bytesOf(wide, "utf8"));
  return Buffer.from(narrow, "latin1");
}

/** Gives each byte of `capability` to `putc`. Padding is dropped, so `_lines` has no effect. */
export function tputs(
  capability: string | null,
  _lines: number,
  putc: (byte: number) => unknown,
): number {
  if (typeof capability !== "string" || typeof putc !== "function") return ERR;
  for (const byte of encodeCapability(capability)) putc(byte);
  return OK;
}

/** Sends `capability` to `cur_term` at once, without its padding. */
export function putp(capability: string | null): number {
  if (typeof capability !== "string" || cur_term === null) return ERR;
  cur_term.device.send(encodeCapability(capability));
  return OK;
}

/** Sends `data` to the printer attached to `cur_term`, and returns how many bytes that was. */
export function mcprint(data: string | Uint8Array): number {
  if (cur_term === null || (typeof data !== "string" && !(data instanceof Uint8Array))) return ERR;
  const bytes = Buffer.from(data);
  const counted = tparm(tigetstr("mc5p"), bytes.length);
  const [start, end] = counted === null ? [tigetstr("mc5"), tigetstr("mc4")] : [counted, ""];
  if (start === null || end === null) return ERR;
  cur_term.device.send(Buffer.concat([encodeCapability(start), bytes, encodeCapability(end)]));
  return bytes.length;
}

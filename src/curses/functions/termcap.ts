import type { CapabilityNames } from "../terminfo/capability-names.js";
import { cur_term } from "../terminfo/term.js";
import { nameForCode } from "../terminfo/termcap-codes.js";
import { setupterm, tigetnum, tigetstr, tparm } from "./terminfo.js";

/** As in ncurses, only the first two characters of a code count. */
function nameOf(kind: keyof CapabilityNames, code: string): string {
  if (typeof code !== "string" || code.length < 2) return "";
  return nameForCode(kind, code.slice(0, 2)) ?? "";
}

/** Loads the entry for `name`: 1 if there is one, else 0. C's unused buffer may be left out. */
export function tgetent(...args: [name: string] | [buffer: unknown, name: string]): number {
  const before = cur_term;
  setupterm(args.at(-1) as string);
  return Number(cur_term !== before);
}

/** 1 if `cur_term` has the boolean capability with this termcap code, else 0. */
export function tgetflag(code: string): number {
  const name = nameOf("flags", code);
  const left = tigetstr("cub1");
  if (name === "OTbs" && left !== null) return Number(left === "\b");
  return Number(cur_term?.entry.flag(name) ?? false);
}

/** The numeric capability with this termcap code, or -1. */
export function tgetnum(code: string): number {
  const name = nameOf("numbers", code);
  // Termcap counts the blanks that underlining leaves apart from those of standout.
  const isCookie = name === "OTug" && tigetnum(name) < 0 && tigetstr("smul") !== null;
  return Math.max(tigetnum(isCookie ? "xmc" : name), -1);
}

/** The string capability with this termcap code, in terminfo's notation; or null. */
export function tgetstr(code: string, _area?: null): string | null {
  const name = nameOf("strings", code);
  // As in ncurses, the third initialisation string goes by its older code alone.
  if (name === "is3" && tigetstr("OTi2") === null) return null;
  if (name === "OTi2") return tigetstr(name) ?? tigetstr("is3");
  const left = tigetstr("cub1");
  return name === "OTbc" && left !== null && left !== "\b" ? left : tigetstr(name);
}

/** Puts a place into a cursor motion. The column comes first, unlike everywhere else. */
export function tgoto(capability: string | null, column: number, line: number): string | null {
  return tparm(capability, line, column);
}

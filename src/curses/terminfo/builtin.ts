import {
  colorDepth,
  dumb,
  linux,
  screen,
  tmux,
  vt100,
  vt102,
  vt220,
  xterm,
  xtermPalette,
} from "./builtin-families.js";
import { TerminfoEntry } from "./entry.js";

const BUILTIN_NAME =
  /^(?:(dumb|vt100|vt102|vt220|linux)|(xterm|tmux|screen)(?:-(16color|256color|direct))?)$/;

const FAMILIES = { dumb, vt100, vt102, vt220, linux, xterm, tmux, screen };
type Family = keyof typeof FAMILIES;

const COLORS_BY_VARIANT: Record<string, number> = {
  "16color": 16,
  "256color": 256,
  direct: 2 ** 24,
};

function build(family: Family, variant: string | undefined): TerminfoEntry {
  const name = variant === undefined ? family : `${family}-${variant}`;
  const colors = COLORS_BY_VARIANT[variant ?? ""] ?? 8;
  const capabilities = FAMILIES[family]();
  if (capabilities.op !== undefined) Object.assign(capabilities, colorDepth(colors));
  if (family === "xterm" && variant?.endsWith("color")) {
    Object.assign(capabilities, xtermPalette());
  }
  const entry = new TerminfoEntry([name, `${name} (built in)`]);
  for (const [capability, value] of Object.entries(capabilities)) {
    if (value === true) entry.flags.set(capability, value);
    else if (typeof value === "number") entry.numbers.set(capability, value);
    else if (value !== undefined) entry.strings.set(capability, value);
  }
  return entry;
}

/** The entry that we carry for `name`, for systems with no terminfo database. */
export function builtinEntry(name: string): TerminfoEntry | null {
  const match = BUILTIN_NAME.exec(name);
  return match && build((match[1] ?? match[2]) as Family, match[3]);
}

/** A guess for a terminal that nobody describes. Nearly all of them imitate xterm. */
export function nearestBuiltinEntry(name: string): TerminfoEntry {
  const variant = /16color|256color|direct/.exec(name)?.[0];
  const family = /^(?:dumb|vt100|vt102|vt220|linux|tmux|screen)/.exec(name)?.[0];
  if (family === "tmux" || family === "screen") return build(family, variant);
  if (family !== undefined) return build(family as Family, undefined);
  return build("xterm", variant ?? "256color");
}

import { builtinEntry, nearestBuiltinEntry } from "./builtin.js";
import { MAX_ENTRY_BYTES, parseCompiled } from "./compiled.js";
import type { TerminfoEntry } from "./entry.js";

/** Environment variables, as in `process.env`. */
export type Environment = Record<string, string | undefined>;

const SYSTEM_FOLDERS = [
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  "/usr/share/lib/terminfo",
  "/usr/local/share/terminfo",
  "/opt/homebrew/opt/ncurses/share/terminfo",
];

/** A name can come from a remote user, so it must not be able to leave its folder. */
const TERMINAL_NAME = /^(?!\.)[^\0-\x20\x7f-\uffff/\\:]{1,255}$/;
/** `infocmp -Q` prints an entry in these forms, to stand in the place of a folder. */
const INLINE_ENTRY = /^(hex|b64):/;

let readsExtended = true;

/** Whether entries loaded from now on keep their extended capabilities. Returns the old setting. */
export function use_extended_names(on: boolean | number): boolean {
  const before = readsExtended;
  readsExtended = Boolean(on);
  return before;
}

function searchPath({ TERMINFO, HOME, TERMINFO_DIRS }: Environment): Set<string> {
  const listed = TERMINFO_DIRS?.split(/(?<!(?:^|:)(?:hex|b64)):/) ?? [];
  return new Set([
    ...(TERMINFO ? [TERMINFO] : []),
    ...(HOME ? [`${HOME}/.terminfo`] : []),
    ...listed.map((folder) => folder || SYSTEM_FOLDERS[0]),
    ...SYSTEM_FOLDERS,
  ]);
}

function readEntryFile(path: string): TerminfoEntry | null {
  // Importing node:fs as a module would load its promise and stream halves at start-up.
  const fs = process.getBuiltinModule("node:fs");
  try {
    // Asking first is far cheaper than an exception, and opening a FIFO would block.
    if (!fs.existsSync(path)) return null;
    const stats = fs.statSync(path);
    if (!stats.isFile() || stats.size === 0 || stats.size > MAX_ENTRY_BYTES) return null;
    return parseCompiled(fs.readFileSync(path), readsExtended);
  } catch {
    return null;
  }
}

function findIn(place: string, name: string): TerminfoEntry | null {
  if (INLINE_ENTRY.test(place)) {
    const bytes = Buffer.from(place.slice(4), place.startsWith("hex") ? "hex" : "base64");
    const entry = parseCompiled(bytes.subarray(0, MAX_ENTRY_BYTES), readsExtended);
    return entry?.names.includes(name) ? entry : null;
  }
  // File systems that ignore case, as on macOS, name the folder by the letter's code.
  const code = name.charCodeAt(0).toString(16);
  return readEntryFile(`${place}/${name[0]}/${name}`) ?? readEntryFile(`${place}/${code}/${name}`);
}

/** The first sound entry for `name` on ncurses's search path, or else the built-in one. */
export function findEntry(name: string, env: Environment): TerminfoEntry | null {
  if (typeof name !== "string" || !TERMINAL_NAME.test(name)) return null;
  for (const place of searchPath(env)) {
    const entry = findIn(place, name);
    if (entry !== null) return entry;
  }
  return builtinEntry(name);
}

/** The entry for `name`, or the built-in one that the name most suggests. */
export function entryOrFallback(name: string | undefined, env: Environment): TerminfoEntry {
  return findEntry(name ?? "", env) ?? nearestBuiltinEntry(typeof name === "string" ? name : "");
}

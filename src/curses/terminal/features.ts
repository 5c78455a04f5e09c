import type { Environment } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";

/** What a terminal can do beyond its terminfo entry. Replies to queries switch some of it on. */
export interface Features {
  /** 0, 8, 16, 88, 256 or 2 ** 24, after `NO_COLOR`, `FORCE_COLOR` and `COLORTERM`. */
  colors: number;
  utf8: boolean;
  charset: "utf-8" | "latin1" | "ascii";
  /** Mode 2026; false until the terminal confirms it. */
  synchronizedOutput: boolean;
  /** Mode 69; false until the terminal confirms it. */
  leftRightMargins: boolean;
  /** Whether the terminal has been seen to repeat a character, one beyond ASCII under UTF-8. */
  repeat: boolean;
  /** Whether the terminal has been seen to give an emoji two columns. */
  wideEmoji: boolean;
  /** The better way that the terminal has of reporting modified keys; null until it says. */
  keyProtocol: "kitty" | "modifyOtherKeys" | null;
  links: boolean;
  underlineShapes: boolean;
  strikethrough: boolean;
  /** Whether a line feed also returns the carriage. If that is unknown, rely on neither. */
  lineFeedReturns: boolean | undefined;
}

const DIRECT_COLORS = 2 ** 24;
const DEPTHS = [DIRECT_COLORS, 256, 88, 16, 8];
const FORCED_DEPTHS = new Map([
  ["0", 0],
  ["false", 0],
  ["2", 256],
  ["3", DIRECT_COLORS],
]);

/** Terminals that have 24-bit colour and underline shapes, whatever entry stands in for theirs. */
const MODERN = /^(xterm-(kitty|ghostty)|kitty|ghostty|foot|alacritty|wezterm|contour|rio)\b/;
const XTERM_LIKE = /^(xterm|tmux|vte|gnome|konsole|mintty|iterm|ms-terminal|vscode|st)(\b|\d)/i;

/** Whether the terminal descends from xterm, and so skips a sequence that it does not know. */
export function isXtermLike(type: string, env: Environment): boolean {
  return XTERM_LIKE.test(type) || MODERN.test(type) || (type.startsWith("screen") && !!env.TMUX);
}

function nativeColors(type: string, entry: TerminfoEntry, env: Environment): number {
  const listed = DEPTHS.find((depth) => entry.number("colors") >= depth) ?? 0;
  if (listed === 0) return 0;
  if (entry.flag("RGB") || entry.flag("Tc") || MODERN.test(type)) return DIRECT_COLORS;
  // GNU screen inherits COLORTERM but garbles 24-bit colour; tmux converts it as need be.
  const isGnuScreen = type.startsWith("screen") && !env.TMUX;
  return !isGnuScreen && /^(truecolor|24bit)$/i.test(env.COLORTERM ?? "") ? DIRECT_COLORS : listed;
}

/** `FORCE_COLOR` beats `NO_COLOR` and names a depth, as it does in Node. */
function colorDepth(type: string, entry: TerminfoEntry, env: Environment): number {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS } = env;
  if (!FORCE_COLOR) return NO_COLOR || NODE_DISABLE_COLORS ? 0 : nativeColors(type, entry, env);
  if (FORCE_COLOR === "1") return 16;
  return FORCED_DEPTHS.get(FORCE_COLOR) ?? (nativeColors(type, entry, env) || 16);
}

function charsetOf(env: Environment): Features["charset"] {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "";
  const name = /\.([^@]+)/.exec(locale)?.[1].replace(/[-_]/g, "").toLowerCase();
  if (name === undefined || name === "utf8") return "utf-8";
  return name === "iso88591" || name === "latin1" ? "latin1" : "ascii";
}

/** What can be told of a terminal of this `type` without asking it. */
export function detectFeatures(
  type: string,
  entry: TerminfoEntry,
  env: Environment,
  isDevice: boolean,
): Features {
  const charset = charsetOf(env);
  const xtermLike = isXtermLike(type, env);
  return {
    colors: colorDepth(type, entry, env),
    utf8: charset === "utf-8",
    charset,
    synchronizedOutput: false,
    leftRightMargins: false,
    repeat: false,
    wideEmoji: false,
    keyProtocol: null,
    links: xtermLike,
    underlineShapes:
      entry.string("Smulx") !== undefined || MODERN.test(type) || Number(env.VTE_VERSION) >= 5200,
    strikethrough: entry.string("smxx") !== undefined || xtermLike,
    lineFeedReturns: isDevice && process.platform !== "win32" ? true : undefined,
  };
}

/** `text` in a terminal's charset, with a question mark for what that lacks. */
export function encodeText(text: string, charset: Features["charset"]): Buffer {
  if (charset === "utf-8") return Buffer.from(text);
  const foreign = charset === "latin1" ? /[^\0-\xff]/gu : /[^\0-\x7f]/gu;
  return Buffer.from(text.replace(foreign, "?"), "latin1");
}

import type { Environment } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { type ColorScheme, schemeOfEnvironment } from "./color-scheme.js";
import { type Traits, traitsOf } from "./known-terminals.js";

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
  /** Whether the terminal has been seen to draw a sequence of emoji as one. */
  joinsEmoji: boolean;
  /** The columns that it gives East Asian Ambiguous characters; undefined while in doubt. */
  ambiguousWidth: 1 | 2 | undefined;
  /** The same for those of them that draw lines and blocks. */
  lineWidth: 1 | 2 | undefined;
  colorScheme: ColorScheme | undefined;
  /** What we know of this particular terminal. It changes when the terminal says what it is. */
  traits: Traits;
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
  ["1", 16],
  ["2", 256],
  ["3", DIRECT_COLORS],
]);

function nativeColors(traits: Traits, entry: TerminfoEntry, env: Environment): number {
  const listed = DEPTHS.find((depth) => entry.number("colors") >= depth) ?? 0;
  if (listed === 0) return 0;
  if (entry.flag("RGB") || entry.flag("Tc")) return DIRECT_COLORS;
  const isDirect = traits.directColor ?? /^(truecolor|24bit)$/i.test(env.COLORTERM ?? "");
  return isDirect ? DIRECT_COLORS : listed;
}

/** `FORCE_COLOR` beats `NO_COLOR` and names a depth, as it does in Node. */
function colorDepth(traits: Traits, entry: TerminfoEntry, env: Environment): number {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS } = env;
  if (!FORCE_COLOR) return NO_COLOR || NODE_DISABLE_COLORS ? 0 : nativeColors(traits, entry, env);
  return FORCED_DEPTHS.get(FORCE_COLOR) ?? (nativeColors(traits, entry, env) || 16);
}

const localeOf = (env: Environment): string => env.LC_ALL || env.LC_CTYPE || env.LANG || "";

function charsetOf(env: Environment): Features["charset"] {
  const name = /\.([^@]+)/.exec(localeOf(env))?.[1].replace(/[-_]/g, "").toLowerCase();
  if (name === undefined || name === "utf8") return "utf-8";
  return name === "iso88591" || name === "latin1" ? "latin1" : "ascii";
}

/** The width of ambiguous characters that the user has set, which beats what a probe finds. */
export function forcedAmbiguousWidth({ AMBIGUOUS_WIDTH }: Environment): 1 | 2 | undefined {
  return AMBIGUOUS_WIDTH === "1" ? 1 : AMBIGUOUS_WIDTH === "2" ? 2 : undefined;
}

/** The features that depend on which terminal it is. */
export function featuresFrom(
  traits: Traits,
  entry: TerminfoEntry,
  env: Environment,
): Pick<Features, "traits" | "colors" | "links" | "underlineShapes" | "strikethrough"> {
  const { isXtermLike = false, underlineShapes = false } = traits;
  return {
    traits,
    colors: colorDepth(traits, entry, env),
    links: isXtermLike,
    underlineShapes: underlineShapes || entry.string("Smulx") !== undefined,
    strikethrough: isXtermLike || entry.string("smxx") !== undefined,
  };
}

/** What can be told of a terminal of this `type` without asking it. */
export function detectFeatures(
  type: string,
  entry: TerminfoEntry,
  env: Environment,
  isDevice: boolean,
): Features {
  const charset = charsetOf(env);
  const utf8 = charset === "utf-8";
  // Terminals that draw ambiguous characters wide are found where these languages are.
  const guess = utf8 && /^(ja|ko|zh)(_|\b)/.test(localeOf(env)) ? undefined : 1;
  const ambiguousWidth = (utf8 ? forcedAmbiguousWidth(env) : 1) ?? guess;
  return {
    ...featuresFrom(traitsOf(type, env), entry, env),
    utf8,
    charset,
    synchronizedOutput: false,
    leftRightMargins: false,
    repeat: false,
    wideEmoji: false,
    joinsEmoji: false,
    ambiguousWidth,
    lineWidth: ambiguousWidth,
    colorScheme: schemeOfEnvironment(env),
    keyProtocol: null,
    lineFeedReturns: isDevice && process.platform !== "win32" ? true : undefined,
  };
}

/** Whether Shift+Enter can be told from Enter. tmux, for one, takes modifyOtherKeys and ignores it. */
export function tellsModifiers({ keyProtocol, traits }: Features): boolean {
  return keyProtocol === "kitty" || (keyProtocol !== null && traits.modifiesOtherKeys === true);
}

/** `text` in a terminal's charset, with a question mark for what that lacks. */
export function encodeText(text: string, charset: Features["charset"]): Buffer {
  if (charset === "utf-8") return Buffer.from(text);
  const foreign = charset === "latin1" ? /[^\0-\xff]/gu : /[^\0-\x7f]/gu;
  return Buffer.from(text.replace(foreign, "?"), "latin1");
}

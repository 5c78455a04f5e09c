import type { Environment } from "../terminfo/database.js";

/** What we know of a particular terminal, which neither its entry nor a probe can tell. */
export interface Traits {
  /** It descends from xterm: it has the mouse, a title and links, and skips what it does not know. */
  readonly isXtermLike?: boolean;
  /** Though it does not descend from xterm, our questions do it no harm. */
  readonly takesQuestions?: boolean;
  /** Though it does not descend from xterm, it has bracketed paste. */
  readonly bracketsPastes?: boolean;
  /** It has 24-bit colour, or garbles it, whatever its entry and `COLORTERM` say. */
  readonly directColor?: boolean;
  readonly underlineShapes?: boolean;
  /** SGR 3 means standout to it, so only its entry can give it italics. */
  readonly standsOutForItalic?: boolean;
  /** It obeys modifyOtherKeys with no setting of the user's. */
  readonly modifiesOtherKeys?: boolean;
  /** In keypad mode, its keypad sends the VT100's digits only while Num Lock is off. */
  readonly keypadDigitsMove?: boolean;
  /** What narrowing does to long rows; "around-cursor" leaves alone the row that the cursor is on. */
  readonly onResize?: "cuts" | "rewraps" | "rewraps-around-cursor";
  /** After a drag that turns back, it reports a size that it no longer has. */
  readonly tellsPastSizes?: boolean;

  /** Deleting cells blanks a wide glyph that comes to lie under the cursor. */
  readonly losesWideOnDelete?: boolean;
  /** Scrolling n rows within margins blanks the wide glyphs across a margin in n more rows. */
  readonly cutsBeyondMargins?: boolean;
  /** Concealed wide glyphs clear only half of their cells. */
  readonly concealsByHalves?: boolean;
  /** A trailing zero-width joiner swallows the next character, wherever that is written. */
  readonly joinsAcrossMoves?: boolean;
  /** A sequence of emoji that it does not join can spoil cells that are painted after it. */
  readonly spillsEmoji?: boolean;
  /** A combining mark lands in the cell after its letter. */
  readonly misplacesMarks?: boolean;
  /** Writing in the last column may wrap at once, whatever its entry says. */
  readonly mayWrapAtOnce?: boolean;
}

interface KnownTerminal extends Traits {
  /** Its answer when asked for its version (`CSI > q`), or for its second attributes (`CSI > c`). */
  readonly answer?: RegExp;
  /** Its own value of `TERM`. */
  readonly type?: RegExp;
  /** What it sets, for when `TERM` only says xterm or nothing. */
  readonly variable?: readonly [name: string, value?: RegExp];
}

const XTERM_FAULTS = { cutsBeyondMargins: true, concealsByHalves: true };
const REWRAPS = { isXtermLike: true, onResize: "rewraps" } as const;
const MODERN = { ...REWRAPS, directColor: true, underlineShapes: true };

// biome-ignore format: a row for each terminal
const KNOWN = {
  tmux: {
    answer: /^(tmux|84;)/, type: /^tmux\b/,
    ...REWRAPS, joinsAcrossMoves: true, spillsEmoji: true, tellsPastSizes: true,
  },
  "GNU screen": {
    answer: /^83;/, type: /^screen/,
    bracketsPastes: true, directColor: false, standsOutForItalic: true, onResize: "rewraps",
  },
  xterm: {
    answer: /^XTerm\(/, variable: ["XTERM_VERSION"],
    isXtermLike: true, modifiesOtherKeys: true, onResize: "cuts", ...XTERM_FAULTS,
  },
  kitty: { answer: /^kitty/, type: /^(xterm-)?kitty\b/, ...MODERN, losesWideOnDelete: true },
  "xterm.js": {
    answer: /^(xterm\.js|0;276;0$)/, type: /^vscode\b/, variable: ["TERM_PROGRAM", /^vscode$/],
    isXtermLike: true, onResize: "rewraps-around-cursor",
  },
  // From 0.52, which brought underline shapes.
  VTE: {
    answer: /^(VTE|6[15];(5[2-9]|[6-9]\d)\d\d;1$)/, variable: ["VTE_VERSION", /^(5[2-9]|[6-9]\d|\d{3})\d\d$/],
    ...MODERN,
  },
  st: {
    type: /^st(\b|\d)/,
    isXtermLike: true, keypadDigitsMove: true, onResize: "cuts", misplacesMarks: true, spillsEmoji: true,
  },
  urxvt: {
    type: /^rxvt-unicode/,
    takesQuestions: true, bracketsPastes: true, keypadDigitsMove: true, onResize: "rewraps",
  },
  WezTerm: { answer: /^WezTerm/, type: /^wezterm\b/, ...MODERN, modifiesOtherKeys: true },
  iTerm2: { answer: /^iTerm2/, type: /^iterm(\b|\d)/i, ...REWRAPS, modifiesOtherKeys: true },
  mintty: { answer: /^mintty/, type: /^mintty\b/, ...REWRAPS, modifiesOtherKeys: true },
  "Ghostty, foot, Alacritty, Contour and Rio": {
    answer: /^(ghostty|foot|contour|rio)\b/i, type: /^((xterm-)?ghostty|foot|alacritty|contour|rio)\b/,
    ...MODERN,
  },
  "Windows Terminal": { type: /^ms-terminal\b/, variable: ["WT_SESSION"], ...REWRAPS },
  "Konsole and GNOME Terminal": { type: /^(konsole|gnome|vte)\b/, ...REWRAPS },
  "consoles and PuTTY": { type: /^(linux|vt\d|cons|putty)/, onResize: "cuts" },
} satisfies Record<string, KnownTerminal>;

const TERMINALS: readonly KnownTerminal[] = Object.values(KNOWN);

/** It may be xterm itself, at the far end of ssh. */
const CALLS_ITSELF_XTERM: Traits = { isXtermLike: true, ...XTERM_FAULTS };
/** Windows sets no `TERM`, and its older console wraps at once. */
const NAMELESS: Traits = { isXtermLike: true, mayWrapAtOnce: true };
const TMUX_AS_SCREEN: Traits = { ...KNOWN.tmux, standsOutForItalic: true };

function setsVariable({ variable }: KnownTerminal, env: Environment): boolean {
  if (variable === undefined) return false;
  const [name, pattern = /./] = variable;
  return pattern.test(env[name] ?? "");
}

/**
 * The traits of the terminal that gave `answers`, the most telling first. Failing those, `type`
 * decides, and variables last: a terminal inherits those of the one that it was started from.
 */
export function traitsOf(type: string, env: Environment, answers: readonly string[] = []): Traits {
  if (type.startsWith("screen") && env.TMUX) return TMUX_AS_SCREEN;
  for (const answer of answers) {
    const known = TERMINALS.find((terminal) => terminal.answer?.test(answer));
    if (known !== undefined) return known;
  }
  const named = TERMINALS.find((terminal) => terminal.type?.test(type));
  if (named !== undefined) return named;
  if (type !== "" && !/^xterm(\b|\d)/i.test(type)) return {};
  const fallback = type === "" ? NAMELESS : CALLS_ITSELF_XTERM;
  return TERMINALS.find((terminal) => setsVariable(terminal, env)) ?? fallback;
}

import {
  A_ALTCHARSET,
  type cchar_t,
  is_linetouched,
  panel_above,
  type WINDOW,
  wgetbkgrnd,
} from "../../src/curses/index.js";
import { CALLS } from "./calls.js";
import type { Machine } from "./machine.js";
import type { Step } from "./program.js";
import {
  type Attempt,
  cutsGlyph,
  endsLine,
  insertsAtEdge,
  leavesLastLine,
  linesOf,
  marksUntouchedCell,
  someCluster,
  startOf,
  textOf,
} from "./rehearse.js";

const WIDE = /[\u3040-\ud7ff\u{1f600}]/u;
const BACK_OVER_WIDE = new RegExp(`${WIDE.source}.*[\b\r]`, "su");
const MARK = /\p{Mn}/u;
const MARKED_BLANK = / \p{Mn}/u;
const LONE_MARK = /^\p{Mn}/u;
const NOT_ASCII = /[^\0-\x7f]/;

const holds = (win: WINDOW, pattern: RegExp): boolean => pattern.test(linesOf(win).join(""));

function sticksOut({ beginY, beginX, height, width, screen }: WINDOW): boolean {
  return beginY + height > screen.lines || beginX + width > screen.columns;
}

/** ncurses lets the source rectangle of `copywin` end one line or column outside the source. */
function endsJustOutside({ win, args }: Attempt): boolean {
  const [sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol] = args.slice(2).map(Number);
  const below = sminrow + dmaxrow - dminrow - win.height;
  const beside = smincol + dmaxcol - dmincol - win.width;
  return Math.max(below, beside) === 0;
}

function refreshedWindows({ name, win, machine }: Attempt): WINDOW[] {
  if (name === "update_panels") return [win, ...machine.panels.flatMap((each) => each?.win ?? [])];
  return win.immedOk || /refresh|echo/.test(name) ? [win] : [];
}

/** In the alternate character set, a control takes a cell like any other character. */
function drawsControlOnLastLine(attempt: Attempt): boolean {
  const { args, kinds, win } = attempt;
  const { attrs = 0 } = (args[kinds.indexOf("wch")] ?? {}) as Partial<cchar_t>;
  const isDrawn = (attrs & A_ALTCHARSET) !== 0 && textOf(attempt) < " ";
  return isDrawn && startOf(attempt)[0] === win.height - 1;
}

/** The refresh would see ncurses's cells before the driver has put its halves and marks right. */
function refreshesWideText(attempt: Attempt): boolean {
  const { name, win } = attempt;
  if (!win.immedOk || name.endsWith("refresh")) return name.includes("echo") && holds(win, WIDE);
  const text = textOf(attempt);
  return holds(win, WIDE) || WIDE.test(text) || MARK.test(text);
}

/** Whether a subwindow spans the screen, or is cut to, and so would follow it, in a parent that would not. */
function hasStuckSubwindow({ args, machine: { screen, windows } }: Attempt): boolean {
  const [lines, columns] = args.map(Number);
  return windows.some((win) => {
    if (!win?.parent || win.isPad) return false;
    const isStuck = (side: "height" | "width", from: number, to: number): boolean =>
      to > from && win[side] >= from && win.parent?.[side] !== from;
    // A window below the screen is moved, not resized.
    const isLeftBehind = win.height === screen.lines && win.parent.beginY >= screen.lines;
    if (isLeftBehind && lines > screen.lines) return true;
    return isStuck("height", screen.lines, lines) || isStuck("width", screen.columns, columns);
  });
}

/** ncurses takes whatever narrow output comes next for the rest of the character. */
function spoilsAfterUnfinished(attempt: Attempt): boolean {
  const { name, args, kinds, win } = attempt;
  if (win.unfinished === null) return false;
  if (!/ch(ar)?$|printw/.test(name) || name.includes("_") || kinds.includes("ascii")) return true;
  const byte = Number(args.at(-1)) & 0xff;
  if (kinds.includes("char")) return byte < 0x80;
  const [y, x] = startOf(attempt);
  const isInPlace = win.unfinished.y === y && win.unfinished.x === x;
  return (byte < 0x20 || byte === 0x7f) && (!isInPlace || name.includes("ins"));
}

/** The functions that a rule is about, and when it applies to a call on a window that exists. */
type Rule = [names: RegExp, applies: (attempt: Attempt) => boolean];

/** Calls on which ncurses uses freed or outside memory. */
const UNSAFE: Record<string, Rule> = {
  "deletes stdscr or a panel's window": [
    /^delwin$/,
    ({ win, machine }) =>
      win === machine.screen.stdscr || machine.panels.some((panel) => panel?.win === win),
  ],
  "copies from just outside the source": [/^copywin$/, endsJustOutside],
  "redraws a window that sticks out of the screen": [/redraw/, ({ win }) => sticksOut(win)],
  "borders a last column on its own": [
    /^(w?border|box)$/,
    ({ win }) => win.gridX === win.grid.width - 1,
  ],
  "draws a line of negative length past the left edge": [
    /hline/,
    // A line of no length ends just left of the edge, which only a refresh then reads.
    (attempt) => startOf(attempt)[1] + Number(attempt.args.at(-1)) < Number(attempt.win.immedOk),
  ],
  "inserts a wide glyph in the first or last column": [
    /ins(_|n?str|ch)/,
    (attempt) => someCluster(attempt, WIDE, insertsAtEdge),
  ],
  "adds wide text past the last line, below the scrolling region": [
    /(add|echo)_wch(ar)?$|addn?wstr/,
    (attempt) =>
      attempt.win.regionBottom < attempt.win.height - 1 &&
      (someCluster(attempt, /./s, leavesLastLine) || drawsControlOnLastLine(attempt)),
  ],
};

/** Calls that meet a difference which docs/curses-differences.md lists. */
const LISTED: Record<string, Rule> = {
  "deletes a pad that has subpads": [/^delwin$/, ({ win }) => win.isPad && win.subwindows.size > 0],
  "refreshes a pad as a window": [/^(w(nout)?refresh|wecho.*|immedok)$/, ({ win }) => win.isPad],
  "asks whether a pad encloses a place": [/^wenclose$/, ({ win }) => win.isPad],
  "syncs up wide cells that are set or shifted in a subwindow": [
    /add_wchn?str|ins(_|n?str|ch)/,
    ({ win, args }) =>
      win.syncOk &&
      win.parent !== null &&
      (holds(win, WIDE) || WIDE.test(JSON.stringify(args.filter(Array.isArray)))),
  ],
  "adds a mark after going back into a wide glyph": [
    /add.*str/,
    (attempt) => BACK_OVER_WIDE.test(textOf(attempt)) && MARK.test(textOf(attempt)),
  ],
  "changes wide text and refreshes in one call": [/./, refreshesWideText],
  "draws a line of negative length on an untouched line": [
    /hline/,
    (attempt) =>
      Number(attempt.args.at(-1)) < 0 && !is_linetouched(attempt.win, startOf(attempt)[0]),
  ],
  "grows the screen round a subwindow that cannot grow": [/^resize_?term$/, hasStuckSubwindow],
  "adds a blank with marks on a background": [
    /add.*str/,
    (attempt) => MARKED_BLANK.test(textOf(attempt)) && wgetbkgrnd(attempt.win)?.text !== " ",
  ],
  "counts the bytes of text outside ASCII": [
    /inn?str$/,
    (attempt) => NOT_ASCII.test(linesOf(attempt.win)[startOf(attempt)[0]] ?? ""),
  ],
  "writes bytes on a background outside ASCII": [
    /(addch|echochar|addn?str|printw|border|box|insch)$/,
    ({ name, win }) =>
      NOT_ASCII.test(wgetbkgrnd(win)?.text ?? "") &&
      (!name.endsWith("insch") || win.unfinished !== null),
  ],
  "fills a window with a byte over 127": [
    /^w?bkgd$/,
    ({ args }) => (Number(args.at(-1)) & 0x80) !== 0,
  ],
  "follows an unfinished character with a string or a control": [
    /addch$|echochar|addn?str|printw|ins(_|n?str|ch)/,
    spoilsAfterUnfinished,
  ],
  "erases, borders or fills a subwindow whose edge cuts a wide glyph": [
    /^(w?border|box|werase|wclear)$|add_wchn?str/,
    ({ win }) => cutsGlyph(win),
  ],
  "lowers a hidden panel when none is visible": [
    /^bottom_panel$/,
    ({ args }) => args[0] !== null && panel_above(null) === null,
  ],
  "inserts into a wide glyph of the same string": [
    /ins.*str/,
    (attempt) => BACK_OVER_WIDE.test(textOf(attempt)),
  ],
  "inserts a string with marks": [/ins.*str/, (attempt) => MARK.test(textOf(attempt))],
  "ends a line with marks from a string": [
    /add.*str/,
    (attempt) => someCluster(attempt, MARK, endsLine),
  ],
  "overlays marks that stand on a blank": [
    /^(overlay|copywin)$/,
    ({ win }) => holds(win, MARKED_BLANK),
  ],
  "adds a mark where an edge cuts a wide glyph": [
    /add|echo|printw/,
    (attempt) => cutsGlyph(attempt.win) && someCluster(attempt, LONE_MARK, () => true),
  ],
  "adds a mark to an untouched cell": [
    /add|echo|printw/,
    (attempt) => someCluster(attempt, LONE_MARK, marksUntouchedCell),
  ],
  "draws a line of no length beside wide text": [
    /hline$/,
    ({ win, args }) => Number(args.at(-1)) < 1 && holds(win, WIDE),
  ],
  "refreshes a subwindow whose edge cuts a wide glyph": [
    /./,
    (attempt) => refreshedWindows(attempt).some(cutsGlyph),
  ],
};

const RULES = Object.entries({ unsafe: UNSAFE, listed: LISTED }).flatMap(([kind, rules]) =>
  Object.entries(rules).map(([reason, [names, applies]]) => ({
    reason: `${kind}: ${reason}`,
    names,
    applies,
  })),
);

const RULES_BY_CALL = new Map(
  CALLS.map((call) => [call, RULES.filter(({ names }) => names.test(call.name))]),
);

function whyNotOnNull(name: string): string | undefined {
  if (name === "replace_panel") return "unsafe: gives a panel no window";
  return /^(wgetbkgrnd|winnwstr|wprintw)$/.test(name)
    ? "listed: reads from or prints to no window"
    : undefined;
}

/** Why `step` is not tried on ncurses, or undefined if it is. */
export function whyLeftOut(step: Step, machine: Machine): string | undefined {
  const { call } = step;
  const args = machine.resolve(step);
  const index = call.kinds.indexOf("win");
  const win = index < 0 ? machine.screen.stdscr : (args[index] as WINDOW | null);
  if (win === null) return whyNotOnNull(call.name);
  const attempt = { name: call.name, kinds: call.kinds, args, win, machine };
  return RULES_BY_CALL.get(call)?.find(({ applies }) => applies(attempt))?.reason;
}

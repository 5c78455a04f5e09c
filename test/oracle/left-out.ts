import { CELL_WORDS } from "../../src/curses/cells/cell.js";
import type { WINDOW } from "../../src/curses/index.js";
import type { Machine } from "./machine.js";
import type { Step } from "./program.js";

/** A step that is about to run, with the window that it acts on. */
interface Attempt {
  readonly name: string;
  readonly args: unknown[];
  readonly win: WINDOW | null;
  readonly machine: Machine;
}

const isAscii = (text: string) => /^[\0-\x7f]*$/.test(text);

function textOf(win: WINDOW): string {
  let text = "";
  for (let y = 0; y < win.height; y++) {
    const row = win.grid.read(win.gridY + y);
    for (let x = 0; x < win.width; x++) text += win.screen.glyphs.textOf(row[(win.gridX + x) * CELL_WORDS]);
  }
  return text;
}

function sticksOut({ beginY, beginX, height, width, screen }: WINDOW): boolean {
  return beginY + height > screen.lines || beginX + width > screen.columns;
}

/** ncurses lets the source rectangle of `copywin` end one line or column outside the source. */
function endsJustOutside(source: WINDOW, corners: number[]): boolean {
  const [sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol] = corners;
  const below = sminrow + dmaxrow - dminrow - source.height;
  const beside = smincol + dmaxcol - dmincol - source.width;
  return Math.max(below, beside) === 0;
}

/**
 * A step is left out only if ncurses would then use freed or outside memory ("unsafe"), or if it
 * meets a difference that docs/curses-differences.md lists ("listed").
 */
const RULES: Record<string, (attempt: Attempt) => boolean> = {
  "unsafe: deletes stdscr or a panel's window": ({ name, win, machine }) =>
    name === "delwin" && (win === machine.screen.stdscr || machine.panels.some((panel) => panel?.win === win)),
  "unsafe: gives a panel no window": ({ name, args }) => name === "replace_panel" && args[1] === null,
  "unsafe: copies from just outside the source": ({ name, win, args }) =>
    name === "copywin" && win !== null && endsJustOutside(win, args.slice(2) as number[]),
  "unsafe: redraws a window that sticks out of the screen": ({ name, win }) =>
    name.includes("redraw") && win !== null && sticksOut(win),
  "listed: deletes a pad that has subpads": ({ name, win }) =>
    name === "delwin" && win?.isPad === true && win.subwindows.size > 0,
  "listed: refreshes a pad as a window": ({ name, win }) =>
    win?.isPad === true && /^(w(nout)?refresh|wecho.*|immedok|new_panel|replace_panel)$/.test(name),
  "listed: reads from no window": ({ name, win }) => win === null && /^(wgetbkgrnd|winnwstr)$/.test(name),
  "listed: counts the bytes of text outside ASCII": ({ name, win }) =>
    /inn?str$/.test(name) && win !== null && !isAscii(textOf(win)),
};

/** Why `step` is not tried on ncurses, or undefined if it is. */
export function whyLeftOut(step: Step, machine: Machine): string | undefined {
  const args = machine.resolve(step);
  const index = step.call.kinds.indexOf("win");
  const win = index < 0 ? machine.screen.stdscr : (args[index] as WINDOW | null);
  const attempt = { name: step.call.name, args, win, machine };
  return Object.keys(RULES).find((reason) => RULES[reason](attempt));
}

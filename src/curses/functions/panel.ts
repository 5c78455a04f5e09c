import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import { type Footprint, footprintOf, touchAbove, touchArea } from "../screen/overlap.js";
import type { Screen } from "../screen/screen.js";
import { type CursesWindow, isLive, type MaybeWindow } from "../screen/window.js";
import { noutrefreshInPlace } from "./pad.js";
import { mvwin } from "./window.js";

/** A window in a stack of overlapping ones. Make one with `new_panel`. */
export class Panel {
  userData: unknown = null;
  isDeleted = false;

  constructor(public win: CursesWindow) {}
}

/** A panel argument: like a C pointer, it may be null or point to a deleted panel. */
export type MaybePanel = Panel | null | undefined;

/** The visible panels of each screen, bottom first. `stdscr` lies under them all. */
const decks = new WeakMap<Screen, Panel[]>();

function deckOf(screen: Screen): Panel[] {
  const deck = decks.get(screen) ?? [];
  decks.set(screen, deck);
  return deck;
}

function isPanel(panel: MaybePanel): panel is Panel {
  return panel instanceof Panel && !panel.isDeleted;
}

const levelOf = (panel: Panel): number => deckOf(panel.win.screen).indexOf(panel);

/** Where `stdscr` and the visible panels show, bottom first. */
function footprintsOf(screen: Screen): Footprint[] {
  const windows = [screen.stdscr, ...deckOf(screen).map((panel) => panel.win)];
  return windows.filter(isLive).map(footprintOf);
}

/** Has everything that a visible panel overlaps drawn again, before it leaves its place. */
function uncover(panel: Panel): void {
  const { win } = panel;
  if (levelOf(panel) >= 0) touchArea(footprintsOf(win.screen), footprintOf(win).area);
}

/** Puts `win` in a new panel, on top of the stack. */
export function new_panel(win: MaybeWindow): Panel | null {
  if (!isLive(win)) return null;
  const panel = new Panel(win);
  deckOf(win.screen).push(panel);
  return panel;
}

/** Takes `panel` out of the stack, to be shown again later. */
export function hide_panel(panel: MaybePanel): number {
  if (!isPanel(panel)) return ERR;
  uncover(panel);
  const level = levelOf(panel);
  if (level >= 0) deckOf(panel.win.screen).splice(level, 1);
  return OK;
}

/** Deletes `panel`, but not its window. */
export function del_panel(panel: MaybePanel): number {
  if (!isPanel(panel)) return ERR;
  hide_panel(panel);
  panel.isDeleted = true;
  return OK;
}

/** Puts `panel` on top of the stack, whether it was hidden or not. */
export function show_panel(panel: MaybePanel): number {
  if (!isPanel(panel)) return ERR;
  const deck = deckOf(panel.win.screen);
  if (deck.at(-1) === panel) return OK;
  hide_panel(panel);
  deck.push(panel);
  return OK;
}

/** The same as `show_panel`. */
export const top_panel = show_panel;

/** Puts `panel` at the bottom of the stack, just above `stdscr`. */
export function bottom_panel(panel: MaybePanel): number {
  if (!isPanel(panel)) return ERR;
  if (levelOf(panel) === 0) return OK;
  hide_panel(panel);
  deckOf(panel.win.screen).unshift(panel);
  return OK;
}

/** Moves the window of `panel` as `mvwin` does, and uncovers what lay beneath. */
export function move_panel(panel: MaybePanel, y: number, x: number): number {
  if (!isPanel(panel)) return ERR;
  uncover(panel);
  return mvwin(panel.win, y, x);
}

/** Gives `panel` another window of the same screen, at the same level of the stack. */
export function replace_panel(panel: MaybePanel, win: MaybeWindow): number {
  if (!isPanel(panel) || !isLive(win) || win.screen !== panel.win.screen) return ERR;
  uncover(panel);
  panel.win = win;
  return OK;
}

/** The window of `panel`. */
export function panel_window(panel: MaybePanel): CursesWindow | null {
  return isPanel(panel) ? panel.win : null;
}

/** Whether `panel` is out of the stack; `ERR` if it is no panel. */
export function panel_hidden(panel: MaybePanel): boolean | typeof ERR {
  return isPanel(panel) ? levelOf(panel) < 0 : ERR;
}

/** The lowest visible panel of `screen`. */
export function ground_panel(screen: Screen | null = currentScreen): Panel | null {
  return (screen && decks.get(screen)?.[0]) ?? null;
}

/** The highest visible panel of `screen`. */
export function ceiling_panel(screen: Screen | null = currentScreen): Panel | null {
  return (screen && decks.get(screen)?.at(-1)) ?? null;
}

function neighbour(panel: Panel, step: 1 | -1): Panel | null {
  const level = isPanel(panel) ? levelOf(panel) : -1;
  return level < 0 ? null : (deckOf(panel.win.screen)[level + step] ?? null);
}

/** The visible panel just above `panel`; for null, the lowest. */
export function panel_above(panel: MaybePanel): Panel | null {
  return panel ? neighbour(panel, 1) : ground_panel();
}

/** The visible panel just below `panel`; for null, the highest. */
export function panel_below(panel: MaybePanel): Panel | null {
  return panel ? neighbour(panel, -1) : ceiling_panel();
}

/** Keeps any value of yours with `panel`. */
export function set_panel_userptr(panel: MaybePanel, value: unknown): number {
  if (!isPanel(panel)) return ERR;
  panel.userData = value;
  return OK;
}

/** The value that `set_panel_userptr` kept, or null. */
export function panel_userptr(panel: MaybePanel): unknown {
  return isPanel(panel) ? panel.userData : null;
}

/** Whether a visible panel holds `win`. */
export function isPanelWindow(win: CursesWindow): boolean {
  return decks.get(win.screen)?.some((panel) => panel.win === win) ?? false;
}

/** `update_panels` for any screen. */
export function updatePanels(screen: Screen): void {
  const footprints = footprintsOf(screen);
  for (const [level, { win }] of footprints.entries()) {
    if (win.viewport === null) continue;
    // A pad is copied whether it is touched or not, so what lies above it must be copied again.
    const { top, left, bottom, right } = win.viewport;
    touchArea(footprints.slice(level + 1), { top, left, bottom: bottom + 1, right: right + 1 });
  }
  for (const level of footprints.keys()) touchAbove(footprints, level);
  for (const { win } of footprints) noutrefreshInPlace(win);
}

/** Copies `stdscr` and the visible panels to `newscr`, bottom first. Follow it with `doupdate`. */
export function update_panels(): void {
  // As in ncurses, not even `stdscr` is copied until the screen has had a panel.
  if (currentScreen !== null && decks.has(currentScreen)) updatePanels(currentScreen);
}

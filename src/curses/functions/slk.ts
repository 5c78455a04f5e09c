import { A_COLOR, A_NORMAL, type attr_t } from "../constants/attributes.js";
import { isWithin } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import type { Screen } from "../screen/screen.js";
import type { CursesWindow } from "../screen/window.js";
import { werase } from "./clear.js";
import { COLOR_PAIR, PAIR_NUMBER } from "./color.js";
import { wnoutrefresh, wrefresh } from "./refresh.js";
import { requestLines } from "./ripoff.js";
import { LAYOUTS, SoftLabels } from "./soft-labels.js";

const labelsByScreen = new WeakMap<Screen, SoftLabels>();

const currentLabels = (): SoftLabels | undefined =>
  currentScreen === null ? undefined : labelsByScreen.get(currentScreen);

let isRequested = false;

/**
 * Before `initscr` or `newterm`: keeps the bottom of the screen for labels, in groups of 3-2-3
 * (`layout` 0), 4-4 (1), 4-4-4 (2), or 4-4-4 under a line that numbers them (3).
 */
export function slk_init(layout: number): number {
  if (isRequested || !isWithin(layout, 0, LAYOUTS.length - 1)) return ERR;
  const status = requestLines((ripped, screen) => {
    isRequested = false;
    labelsByScreen.set(screen, new SoftLabels(ripped, LAYOUTS[layout]));
  });
  isRequested = status === OK;
  return status;
}

/** Does `act` to the current screen's labels, if it has any. */
function withLabels(act: (labels: SoftLabels) => number): number {
  const labels = currentLabels();
  return labels ? act(labels) : ERR;
}

/** Sets label `number`, from 1, to what fits of `text`: on the left (0), centred (1) or right (2). */
export function slk_set(number: number, text: string | null, justify: number): number {
  return withLabels((labels) => {
    if (!isWithin(number, 1, labels.labels.length) || !isWithin(justify, 0, 2)) return ERR;
    if (text !== null && typeof text !== "string") return ERR;
    labels.set(number - 1, text ?? "", justify);
    return OK;
  });
}

/** The same as `slk_set`: every JavaScript string is wide. */
export const slk_wset = slk_set;

/** The text of label `number`. */
export function slk_label(number: number): string | null {
  if (!Number.isInteger(number)) return null;
  return currentLabels()?.labels[number - 1]?.text ?? null;
}

function show(refresh: (win: CursesWindow) => number): number {
  return withLabels((labels) => {
    if (labels.isHidden) return OK;
    labels.paint();
    return refresh(labels.win);
  });
}

/** `wnoutrefresh` for the labels. */
export function slk_noutrefresh(): number {
  return show(wnoutrefresh);
}

/** `wrefresh` for the labels. */
export function slk_refresh(): number {
  return show(wrefresh);
}

/** Makes the next refresh of the labels draw them all. */
export function slk_touch(): number {
  return withLabels((labels) => {
    labels.touch();
    return OK;
  });
}

/** Takes the labels off the screen at once, until `slk_restore`. */
export function slk_clear(): number {
  return withLabels((labels) => {
    const { win } = labels;
    labels.isHidden = true;
    win.background.set(win.screen.stdscr.background);
    werase(win);
    return wrefresh(win);
  });
}

/** Puts the labels back on the screen after `slk_clear`. */
export function slk_restore(): number {
  return withLabels((labels) => {
    labels.isHidden = false;
    labels.touch();
    return slk_refresh();
  });
}

/** Gives the labels what `change` makes of their attributes, and perhaps a pair. */
function restyle(attrs: attr_t, change: (old: attr_t) => attr_t, pair?: number): number {
  return withLabels((labels) => {
    if (!Number.isInteger(attrs)) return ERR;
    labels.attrs = change(labels.attrs);
    if (pair !== undefined) labels.choosePair(pair);
    return OK;
  });
}

function isPair(pair: number): boolean {
  return currentScreen?.palette.hasPair(pair) ?? false;
}

/** Turns on `attrs` for the labels that are drawn from now on. */
export function slk_attr_on(attrs: attr_t, _opts?: null): number {
  return restyle(attrs, (old) => old | attrs, PAIR_NUMBER(attrs) || undefined);
}

/** Turns off `attrs` for the labels that are drawn from now on. */
export function slk_attr_off(attrs: attr_t, _opts?: null): number {
  return restyle(attrs, (old) => old & ~attrs, PAIR_NUMBER(attrs) > 0 ? 0 : undefined);
}

/** Sets the attributes and the pair of the labels that are drawn from now on. */
export function slk_attr_set(attrs: attr_t, pair: number, _opts?: null): number {
  return isPair(pair) ? restyle(attrs, () => attrs, pair || undefined) : ERR;
}

/** Sets the attributes of the labels that are drawn from now on, a `COLOR_PAIR` among them. */
export function slk_attrset(attrs: attr_t): number {
  return restyle(attrs, () => attrs);
}

/** Sets the pair of the labels that are drawn from now on. */
export function slk_color(pair: number): number {
  return isPair(pair) ? restyle(A_NORMAL, (old) => old, pair) : ERR;
}

/** The same as `slk_attr_on`. */
export const slk_attron: (attrs: attr_t) => number = slk_attr_on;
/** The same as `slk_attr_off`. */
export const slk_attroff: (attrs: attr_t) => number = slk_attr_off;
/** The same as `slk_color`. */
export const extended_slk_color = slk_color;

/** The attributes of the labels, with their pair as a `COLOR_PAIR`. */
export function slk_attr(): attr_t {
  const labels = currentLabels();
  if (!labels) return A_NORMAL;
  // As in ncurses, a pair that was chosen by number is reported even once it has been replaced.
  return labels.pair === 0 ? labels.attrs : (labels.attrs & ~A_COLOR) | COLOR_PAIR(labels.pair);
}

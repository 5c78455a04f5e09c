import { fromCchar, type WideCharArgument } from "../cells/character.js";
import { clipped } from "../cells/clip.js";
import { addArm } from "../cells/joins.js";
import { DOWN, LEFT, RIGHT, UP } from "../cells/junctions.js";
import { shownAs } from "../cells/line-drawing.js";
import { isEmpty, rectAt } from "../cells/rect.js";
import { areIntegers } from "../constants/limits.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { changed } from "./refresh.js";

const ARMS = { up: UP, right: RIGHT, down: DOWN, left: LEFT };

/**
 * With `on`, the borders and lines drawn in `win` can be joined, and a line makes a junction of
 * each one that it crosses or ends on. An extension.
 */
export function joinok(win: MaybeWindow, on: boolean | number): number {
  if (!isLive(win)) return ERR;
  win.joinOk = Boolean(on);
  return OK;
}

/**
 * If (y, x) holds a border or a line drawn under `joinok`, gives it an arm to one side, to meet a
 * line of `wch` that stops short of it. An extension.
 */
export function wjoin(
  win: MaybeWindow,
  y: number,
  x: number,
  side: "up" | "right" | "down" | "left",
  wch: WideCharArgument,
): number {
  const line = fromCchar(wch);
  if (!isLive(win) || !areIntegers(y, x) || !Object.hasOwn(ARMS, side) || line === null) return ERR;
  if (isEmpty(clipped(win, rectAt(y, x, 1, 1)))) return OK;
  addArm(win, y, x, shownAs(line.text, line.style), ARMS[side]);
  return changed(win);
}

import { UNCHANGED } from "../cells/sheet.js";
import { ERR, OK } from "../constants/status.js";
import { isLive, type MaybeWindow } from "../screen/window.js";
import { wmove } from "./move.js";

/** Touches, in every ancestor of `win`, the places that have changed in `win`. */
export function wsyncup(win: MaybeWindow): void {
  if (!isLive(win)) return;
  for (let child = win; child.parent !== null; child = child.parent) {
    const { parent, parentY, parentX, firstChanged, lastChanged } = child;
    for (let y = 0; y < child.height; y++) {
      if (firstChanged[y] === UNCHANGED) continue;
      parent.touch(parentY + y, parentX + firstChanged[y], parentX + lastChanged[y]);
    }
  }
}

/** Touches the places in `win` that are touched in any of its ancestors. `wrefresh` does this. */
export function wsyncdown(win: MaybeWindow): void {
  if (!isLive(win) || win.parent === null) return;
  const lineage = [];
  for (let child = win; child.parent !== null; child = child.parent) {
    lineage.push({ child, parent: child.parent });
  }
  for (const { child, parent } of lineage.reverse()) {
    for (let y = 0; y < child.height; y++) {
      const first = parent.firstChanged[child.parentY + y];
      if (first === UNCHANGED) continue;
      const last = parent.lastChanged[child.parentY + y];
      // As in ncurses, a change beside the subwindow touches the line too, with an empty span.
      const left = Math.max(first - child.parentX, 0);
      child.touch(y, left, Math.min(last - child.parentX, child.width - 1));
    }
  }
}

/** With `on`, every change to `win` is followed by `wsyncup`. */
export function syncok(win: MaybeWindow, on: boolean | number): number {
  if (!isLive(win)) return ERR;
  win.syncOk = Boolean(on);
  return OK;
}

/** Moves the cursor of every ancestor of `win` to the cell that the cursor of `win` is on. */
export function wcursyncup(win: MaybeWindow): void {
  if (!isLive(win)) return;
  for (let child = win; child.parent !== null; child = child.parent) {
    wmove(child.parent, child.parentY + child.cursorY, child.parentX + child.cursorX);
  }
}

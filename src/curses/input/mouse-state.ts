import type { mmask_t } from "./mouse-masks.js";

/** A sixth of a second, as in ncurses. */
export const DEFAULT_CLICK_INTERVAL = 166;

/** A mouse event, as `getmouse` gives it. */
export interface MEVENT {
  /** Which mouse; always 0 for a real event. */
  id: number;
  /** The row on the screen. */
  y: number;
  /** The column on the screen. */
  x: number;
  /** Always 0 for a real event. */
  z: number;
  /** What happened, and the modifiers held. */
  bstate: mmask_t;
}

/** What the mouse functions know about one screen. */
export class MouseState {
  mask: mmask_t = 0;
  /** The most milliseconds between a press and its release, or two clicks, that count as one. */
  interval = DEFAULT_CLICK_INTERVAL;
  /** The events for `getmouse`, the latest last. */
  readonly ready: MEVENT[] = [];

  /** Keeps `event` for `getmouse`. Like ncurses, it remembers the last eight. */
  offer(event: MEVENT): void {
    if (this.ready.push(event) > 8) this.ready.shift();
  }
}

import type { Resizing } from "./rewrap.js";

/** So many narrowings in a row are taken for a drag. */
const DRAG_STEPS = 3;
/** Rows that fill this much of the width are expected to wrap at the next step of a drag. */
const LONG_ROW = 3 / 4;

/**
 * A terminal makes room for the rows that it rewraps by moving everything up, so a frame climbs
 * the screen with each step of a drag. At the top it would leave a copy in the scrollback each time.
 */
export class Headroom {
  private narrowings = 0;
  private climbedRows = 0;
  /** Widening does not bring the frame down again, so this outlasts the drag. */
  private wasDragged = false;

  /** Records a resize. `addedRows` is 0 unless the terminal has rewrapped the frame. */
  noteResize(addedRows: number): void {
    this.narrowings = addedRows > 0 ? this.narrowings + 1 : 0;
    this.climbedRows = addedRows > 0 ? this.climbedRows + addedRows : 0;
    this.wasDragged ||= this.narrowings >= DRAG_STEPS;
  }

  /** The rows to keep above a frame with rows of these `lengths`, of the `room` that it leaves. */
  rowsFor(lengths: readonly number[], columns: number, room: number, resizing: Resizing): number {
    if (this.narrowings === 0) return 0;
    const longRows = lengths.filter((length) => length > columns * LONG_ROW).length;
    // Until it has a scrollback, xterm.js moves nothing up, so it gets no gap before it may need one.
    const canWait = !this.wasDragged && room - this.climbedRows >= longRows;
    return resizing === "rewraps-around-cursor" && canWait ? 0 : Math.min(longRows, room);
  }
}

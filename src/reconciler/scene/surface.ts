import {
  clearok,
  delwin,
  getbegx,
  getbegy,
  joinok,
  mvwin,
  type PEN,
  type WINDOW,
  wattrset,
  wbkgdset_pen,
  werase,
  wgetparent,
  wnoclip,
  wsetpen,
} from "../../curses/host.js";
import { intersect, NOWHERE, type Rect, shift } from "../layout/rect.js";
import type { ContainerNode } from "../nodes/container-node.js";
import type { NodeSurface } from "../nodes/node-owner.js";
import { paintChildren } from "../nodes/paint-children.js";
import { SurfaceNode } from "../nodes/surface-node.js";
import type { Painter } from "../paint/painter.js";
import { NO_PEN } from "../props/pen.js";
import { Underlay } from "./underlay.js";

const surfaces = new WeakMap<WINDOW, Surface>();

/** The surface of a window that React made. */
export function surfaceOf(win: WINDOW): Surface | undefined {
  return surfaces.get(win);
}

/** The surface of `win`, or of the window that the program made it a subwindow of. */
export function surfaceAround(win: WINDOW | null): Surface | undefined {
  return win === null ? undefined : (surfaces.get(win) ?? surfaceAround(wgetparent(win)));
}

function deleteWithSubwindows(win: WINDOW): void {
  for (const subwindow of win.subwindows) deleteWithSubwindows(subwindow);
  delwin(win);
}

/** Takes back whatever the last `draw` set for later output. */
function resetOutput(win: WINDOW): void {
  wattrset(win, 0);
  wsetpen(win, null);
  wnoclip(win);
  joinok(win, false);
}

/** The curses window of a `<Window>`, a `<Pad>` or the root, and where it shows. */
export abstract class Surface implements NodeSurface {
  /** Where the corner of its body is on the stage. */
  y = 0;
  x = 0;
  /** For a pad or a tall root, the cell of its body that is in the corner of its viewport. */
  scrollY = 0;
  scrollX = 0;
  /** The cells of the stage that it covers, unless something lies above. */
  view: Rect = NOWHERE;
  /** Where the corner of its body is among the cells that it owns or shares. */
  cellY = 0;
  cellX = 0;
  /** The cells that it has of those. */
  area: Rect = NOWHERE;
  hasSpilled = false;
  protected pen: PEN = NO_PEN;
  protected needsDraw = true;
  /** Whether the program has had the window, through a ref or `draw`. */
  protected isHandedOut = false;
  protected wasCanvas = false;
  private underlay: Underlay | null = null;

  constructor(
    readonly node: ContainerNode,
    readonly win: WINDOW,
  ) {
    surfaces.set(win, this);
    node.body.surface = this;
  }

  /** Whether the cells are the program's: it has the window, and React has nothing to put there. */
  get isCanvas(): boolean {
    return this.isHandedOut && this.node instanceof SurfaceNode && this.node.hasNoContent;
  }

  /** Marks rows of the body for painting. */
  abstract damage(top: number, bottom: number): void;

  /** The program now has the window, so cells that do not show must be right as well. */
  abstract hold(): void;

  /** Asks for the window to be erased, drawn and painted afresh. */
  redraw(): void {
    this.needsDraw = true;
    this.damageAll();
  }

  damageCells({ top, bottom }: Rect): void {
    this.damage(top, bottom);
  }

  slide({ top, bottom }: Rect, _lines: number, _isAllText: boolean): void {
    this.damage(top - 1, bottom + 1);
  }

  damageAll(): void {
    this.damage(-Infinity, Infinity);
  }

  /** Sets the pen that the children inherit. Curses calls get its colours through the background. */
  setPen(pen: PEN): void {
    if (pen.equals(this.pen)) return;
    this.pen = pen;
    wbkgdset_pen(this.win, pen);
    if (!this.isCanvas) this.redraw();
  }

  /** Moves the window to its place on a stage whose corner is at (top, left) of the screen. */
  place(top: number, left: number): void {
    mvwin(this.win, top + this.y + this.scrollY, left + this.x + this.scrollX);
  }

  /** `place`, if the program has moved the window or the stage. */
  keepPlace(top: number, left: number): void {
    const { win, y, x, scrollY, scrollX } = this;
    const isInPlace = getbegy(win) === top + y + scrollY && getbegx(win) === left + x + scrollX;
    if (!isInPlace) this.place(top, left);
  }

  dispose(): void {
    this.forgetUnderlay();
    surfaces.delete(this.win);
    this.view = NOWHERE;
    if (this.win !== this.win.screen.stdscr) deleteWithSubwindows(this.win);
  }

  /** A window is erased once as it becomes a canvas, so that no child that has gone stays on it. */
  protected reviewCanvas(): void {
    const { isCanvas } = this;
    if (isCanvas && !this.wasCanvas) this.redraw();
    this.wasCanvas = isCanvas;
  }

  /** Erases the window and runs `draw` on it. An error goes to the nearest error boundary. */
  protected draw(): void {
    const { win } = this;
    const { draw, onDrawError } = this.node.props;
    this.needsDraw = false;
    this.forgetUnderlay();
    if (!draw && !this.isCanvas) return;
    this.isHandedOut = true;
    resetOutput(win);
    werase(win);
    try {
      draw?.(win);
    } catch (error) {
      onDrawError?.(error);
    }
    // A `wclear` in `draw` must not clear the terminal at every frame.
    clearok(win, false);
  }

  /** Keeps a copy of the window's cells, to put back under whatever is painted there next. */
  protected keepUnderlay(): void {
    this.forgetUnderlay();
    this.underlay = new Underlay(this.win, this.area.top - this.cellY, this.area.left - this.cellX);
  }

  protected get hasUnderlay(): boolean {
    return this.underlay !== null;
  }

  /** Erases the painter's rows of the window, and paints the underlay and the children on them. */
  protected paintBody(painter: Painter): void {
    const { area, pen } = this;
    const y = this.cellY - area.top;
    const x = this.cellX - area.left;
    const whole = shift(area, -area.top, -area.left);
    painter.erase(painter.rows, pen);
    this.underlay?.restore(painter, y, x);
    paintChildren(painter, this.node.body, y, x, pen, intersect(whole, painter.columns));
    this.hasSpilled ||= painter.hasSpilled;
  }

  private forgetUnderlay(): void {
    this.underlay?.dispose();
    this.underlay = null;
  }
}

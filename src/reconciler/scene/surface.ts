import {
  BACKGROUND,
  COLOR_BITS,
  delwin,
  dupwin,
  FOREGROUND,
  type Pen,
  PLAIN_PEN,
  STYLE,
  type WINDOW,
  type WindowManager,
  werase,
} from "../../curses/host.js";
import { NOWHERE, type Rect } from "../layout/rect.js";
import type { ContainerNode } from "../nodes/container-node.js";
import type { NodeSurface } from "../nodes/node-owner.js";
import { paintChildren } from "../nodes/paint-children.js";
import { SurfaceNode } from "../nodes/surface-node.js";
import type { Painter } from "../paint/painter.js";
import { isSamePen } from "../props/look.js";
import { sceneOf } from "./scene-of.js";

/** Cells that lie under the children: what `draw` drew, or the program's own. */
interface Underlay {
  readonly cells: WINDOW;
  readonly y: number;
  readonly x: number;
}

function deleteWithSubwindows(win: WINDOW): void {
  for (const subwindow of win.subwindows) deleteWithSubwindows(subwindow);
  delwin(win);
}

/** The curses window of a `<Window>`, a `<Pad>` or the root, and where it shows. */
export abstract class Surface implements WindowManager, NodeSurface {
  /** Where the corner of its body is on the stage. */
  y = 0;
  x = 0;
  /** The cells of the stage that it covers, unless something lies above. */
  view: Rect = NOWHERE;
  /** Where the corner of its body is among the cells that it owns or shares. */
  cellY = 0;
  cellX = 0;
  /** The cells that it has of those. */
  area: Rect = NOWHERE;
  protected pen: Pen = PLAIN_PEN;
  protected needsDraw = true;
  private underlay: Underlay | null = null;

  constructor(
    readonly node: ContainerNode,
    readonly win: WINDOW,
  ) {
    win.manager = this;
    node.body.surface = this;
  }

  get isCanvas(): boolean {
    return this.node instanceof SurfaceNode && this.node.isCanvas;
  }

  /** Marks rows of the body for painting. */
  abstract damage(top: number, bottom: number): void;

  /** The program now has the window, so cells that do not show must be right as well. */
  abstract hold(): void;

  stage(): void {
    sceneOf(this.node).compose(this);
  }

  /** Asks for the window to be erased, drawn and painted afresh. */
  redraw(): void {
    this.needsDraw = true;
    this.damageAll();
  }

  damageAll(): void {
    this.damage(-Infinity, Infinity);
  }

  /** Sets the look that the children inherit. Curses calls get its colours through the background. */
  setPen(pen: Pen): void {
    if (isSamePen(pen, this.pen)) return;
    this.pen = pen;
    this.win.background[FOREGROUND] = pen.foreground & COLOR_BITS;
    this.win.background[BACKGROUND] = pen.background;
    if (!this.isCanvas) this.redraw();
  }

  dispose(): void {
    this.forgetUnderlay();
    this.win.manager = null;
    this.view = NOWHERE;
    if (this.win !== this.win.screen.stdscr) deleteWithSubwindows(this.win);
  }

  /** Erases the window and runs `draw` on it. An error goes to the nearest error boundary. */
  protected draw(): void {
    const { win } = this;
    const { draw, onDrawError } = this.node.props;
    this.needsDraw = false;
    this.forgetUnderlay();
    if (!draw && !this.isCanvas) return;
    win.style = 0;
    werase(win);
    try {
      draw?.(win);
    } catch (error) {
      onDrawError?.(error);
    }
  }

  /** Keeps a copy of the window's cells, to put back under whatever is painted there next. */
  protected keepUnderlay(): void {
    this.forgetUnderlay();
    const cells = dupwin(this.win);
    if (cells === null) return;
    // As a pad, the copy keeps its size when the screen changes its own.
    cells.isPad = true;
    this.underlay = { cells, y: this.area.top - this.cellY, x: this.area.left - this.cellX };
  }

  protected get hasUnderlay(): boolean {
    return this.underlay !== null;
  }

  /** The children take up the attributes and pair of a background that the program has set. */
  protected get paintPen(): Pen {
    const { pen } = this;
    const style = this.win.background[STYLE];
    return style === 0 ? pen : { ...pen, style: pen.style | style };
  }

  protected paintContent(painter: Painter): void {
    const { underlay, cellY, cellX, area } = this;
    if (underlay !== null) {
      painter.brush.copy(underlay.cells, cellY + underlay.y, cellX + underlay.x, area);
    }
    paintChildren(painter, this.node.body, cellY, cellX, this.paintPen, area);
    painter.joinLines();
  }

  private forgetUnderlay(): void {
    delwin(this.underlay?.cells);
    this.underlay = null;
  }
}

import { type WINDOW, WindowStack } from "../../curses/host.js";
import { contains, isEmpty } from "../layout/rect.js";
import { PadNode } from "../nodes/pad-node.js";
import { Arrangement } from "./arrange.js";
import type { OwnSurface } from "./own-surface.js";
import type { Surface } from "./surface.js";

/** A root and the windows inside it, on their way to one target window. */
export class Stage {
  /** From the bottom up. */
  surfaces: readonly OwnSurface[] = [];
  private visible: readonly OwnSurface[] = [];
  private readonly stack: WindowStack;
  private isStackCurrent = false;

  constructor(
    readonly root: OwnSurface,
    target: WINDOW,
  ) {
    this.stack = new WindowStack(target);
  }

  /** Call before layout: a pad that is sized by its content has to pass on any change in that. */
  remeasurePads(): void {
    for (const { node } of this.surfaces.toReversed()) {
      if (node instanceof PadNode && node.isMounted) node.contentChanged();
    }
  }

  /** Call before anything is moved or painted. */
  keepCanvases(): void {
    for (const { derived } of this.surfaces) for (const surface of derived) surface.keepCanvas();
  }

  /** Call once the root has been laid out. */
  arrange(): void {
    this.surfaces = new Arrangement(this.root).surfaces;
    this.visible = this.surfaces.filter((surface) => !isEmpty(surface.view));
    this.isStackCurrent = false;
  }

  paint(): void {
    for (const surface of this.surfaces) surface.paint();
  }

  /** Takes what has changed in any window to the target. */
  compose(): void {
    if (!this.isStackCurrent) {
      this.stack.arrange(this.visible.map(({ win, y, x, view }) => ({ win, y, x, view })));
      this.isStackCurrent = true;
    }
    for (const { derived } of this.visible) for (const surface of derived) surface.syncUp();
    this.stack.compose();
  }

  /** The surface that shows at (y, x). */
  surfaceAt(y: number, x: number): Surface | undefined {
    const covers = (surface: Surface): boolean => contains(surface.view, y, x);
    const owner = this.visible.findLast(covers);
    return owner?.derived.findLast(covers) ?? owner;
  }
}

import {
  getbegx,
  getbegy,
  isLive,
  newstack,
  type STACK,
  setstack,
  type WINDOW,
} from "../../curses/host.js";
import { contains, isEmpty } from "../layout/rect.js";
import { PadNode } from "../nodes/pad-node.js";
import { Arrangement } from "./arrange.js";
import type { OwnSurface } from "./own-surface.js";
import type { RootSurface } from "./root-surface.js";
import { type Surface, surfaceAround } from "./surface.js";

/** A root and the windows inside it, on their way to one target window. */
export class Stage {
  /** From the bottom up. */
  surfaces: readonly OwnSurface[] = [];
  private visible: readonly OwnSurface[] = [];
  private readonly stack: STACK | null;
  private isRefreshing = false;

  /** When the program refreshes one of the windows, `onProgramRefresh` is called instead. */
  constructor(
    readonly root: RootSurface,
    private readonly target: WINDOW,
    onProgramRefresh?: (surface: Surface | undefined) => void,
  ) {
    this.stack = newstack(target, (win) => {
      if (this.isRefreshing) return false;
      onProgramRefresh?.(surfaceAround(win));
      return true;
    });
    setstack(this.stack, [root.win]);
  }

  /** Call before layout: a pad that is sized by its content has to pass on any change in that. */
  remeasurePads(): void {
    for (const { node } of this.surfaces.toReversed()) {
      if (node instanceof PadNode && node.isMounted) node.contentChanged();
    }
  }

  /** Call before anything is moved or painted. */
  keepCanvases(): void {
    for (const surface of this.surfaces) surface.keepCanvases();
  }

  /** Call once the root has been laid out and given its rows. */
  arrange(withFloats = true): void {
    const before = this.surfaces;
    this.surfaces = new Arrangement(this.root, withFloats).surfaces;
    this.visible = this.surfaces.filter((surface) => !isEmpty(surface.view));
    if (
      before.length !== this.surfaces.length ||
      before.some((each, at) => each !== this.surfaces[at])
    ) {
      setstack(this.stack, this.surfaces.map(({ win }) => win).filter(isLive));
    }
    for (const surface of this.surfaces) surface.place(getbegy(this.target), getbegx(this.target));
  }

  paint(): void {
    this.root.node.scene.moves.settle();
    for (const surface of this.surfaces) surface.paint();
  }

  /** `wnoutrefresh` or `pnoutrefresh` for each window that has changed, from the bottom up. */
  refresh(): void {
    const top = getbegy(this.target);
    const left = getbegx(this.target);
    for (const surface of this.visible) surface.keepPlace(top, left);
    this.isRefreshing = true;
    for (const surface of this.visible) surface.refresh(top, left);
    this.isRefreshing = false;
  }

  dispose(): void {
    setstack(this.stack, []);
    this.root.dispose();
  }

  /** The surface that shows at (y, x). */
  surfaceAt(y: number, x: number): Surface | undefined {
    const covers = (surface: Surface): boolean => contains(surface.view, y, x);
    const owner = this.visible.findLast(covers);
    return owner?.derived.findLast(covers) ?? owner;
  }
}

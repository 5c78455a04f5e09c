import { newpad, newwin, type PEN, type WINDOW } from "../../curses/host.js";
import { intersect, NOWHERE, type Rect, rectAt, shift } from "../layout/rect.js";
import { windowsOnStage } from "../nodes/container-node.js";
import { innerClip, reachOf } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import type { SurfaceNode } from "../nodes/surface-node.js";
import { WindowNode } from "../nodes/window-node.js";
import { NO_PEN } from "../props/pen.js";
import { DerivedSurface } from "./derived-surface.js";
import { OwnSurface } from "./own-surface.js";
import type { Surface } from "./surface.js";

/** A window or pad, where the flow has put it within the body of the surface around it. */
interface Slot {
  readonly node: SurfaceNode;
  readonly y: number;
  readonly x: number;
  readonly clip: Rect;
  readonly pen: PEN;
  readonly isHidden: boolean;
}

type Place = Pick<Surface, "y" | "x" | "view">;

/** A float, or the root, with the windows in its flow. They stack as one. */
interface Pile {
  /** How many `<FullScreen>` windows it is, or lies over. This counts before `zIndex`. */
  readonly covers: number;
  readonly zIndex: number;
  readonly surfaces: OwnSurface[];
}

/** Finds the windows and pads directly inside a body, looking only where there are some. */
function findSlots(parent: HostNode, around: Omit<Slot, "node">, slots: Slot[]): Slot[] {
  const inside = innerClip(parent, around.y, around.x, around.clip);
  for (let node = parent.firstLayoutChild; node !== null; node = node.nextLayoutSibling) {
    if (windowsOnStage(node) === 0) continue;
    const y = around.y + node.y;
    const x = around.x + node.x;
    const clip = reachOf(node, y, x, inside);
    const isHidden = around.isHidden || node.isHidden;
    const pen = node.pen.over(around.pen);
    if (node instanceof WindowNode || node instanceof PadNode)
      slots.push({ node, y, x, clip, pen, isHidden });
    else findSlots(node, { y, x, clip, pen, isHidden }, slots);
  }
  return slots;
}

/** A float takes nothing from the flow: it is placed within `room` and starts with a plain pen. */
function floatSlot(node: WindowNode, room: Rect, isHidden: boolean): Slot {
  const { y, x, height, width } = node.float(room.bottom, room.right);
  const clip = isHidden ? NOWHERE : intersect(room, rectAt(y, x, height, width));
  return { node, y, x, clip, pen: node.pen.over(NO_PEN), isHidden };
}

const FLOW_LEVEL = -Infinity;

/** A float stays above the flow, whatever its `zIndex`. */
function floatLevel(node: WindowNode, around: number): number {
  return Math.max(node.props.zIndex ?? (around === FLOW_LEVEL ? 0 : around), -Number.MAX_VALUE);
}

/** Lays out floats and pads, gives every window its size and place, and puts them in order. */
export class Arrangement {
  private readonly piles: Pile[] = [];

  /** The root has been laid out. Floats may use all of its view. */
  constructor(
    private readonly root: OwnSurface,
    private readonly withFloats: boolean,
  ) {
    const pile = { covers: 0, zIndex: FLOW_LEVEL, surfaces: [] };
    this.piles.push(pile);
    this.arrangeOwn(root, pile, NO_PEN, false);
  }

  /** The surfaces with cells of their own, from the bottom up. */
  get surfaces(): OwnSurface[] {
    if (this.piles.length === 1) return this.piles[0].surfaces;
    const surfaces: OwnSurface[] = [];
    // The root's pile is first, and under every float whatever their zIndex.
    for (const pile of this.piles.sort((a, b) => a.covers - b.covers || a.zIndex - b.zIndex)) {
      for (const surface of pile.surfaces) surfaces.push(surface);
    }
    return surfaces;
  }

  private arrangeOwn(surface: OwnSurface, pile: Pile, pen: PEN, isHidden: boolean): void {
    const before = surface.derived;
    pile.surfaces.push(surface);
    surface.setPen(pen);
    if (!isHidden) surface.fitBody();
    surface.derived = [];
    this.arrangeInside(surface, surface, pile, pen, isHidden);
    if (surface.derived.length === 0) return;
    // Two infinite levels differ by NaN, which `sort` takes for a tie.
    surface.derived.sort((a, b) => a.level - b.level);
    surface.derived.forEach((derived, index) => {
      if (derived !== before[index]) derived.damageAll();
    });
  }

  private arrangeInside(
    parent: Surface,
    owner: OwnSurface,
    pile: Pile,
    pen: PEN,
    isHidden: boolean,
  ): void {
    const { body, windowCount } = parent.node;
    if (windowCount === (parent === this.root ? 0 : 1)) return;
    const room = rectAt(0, 0, body.height, body.width);
    for (const slot of findSlots(
      body,
      { y: 0, x: 0, clip: isHidden ? NOWHERE : room, pen, isHidden },
      [],
    )) {
      const { node } = slot;
      const float = node instanceof WindowNode && node.isFloating ? node : null;
      if (node instanceof WindowNode && node.props.derived) {
        this.placeDerived(
          float ? floatSlot(float, room, slot.isHidden) : slot,
          parent,
          owner,
          pile,
        );
      } else if (float) {
        this.placeFloat(float, pile, slot.isHidden || !this.withFloats);
      } else {
        this.placeOwn(slot, parent, pile);
      }
    }
  }

  private placeFloat(node: WindowNode, around: Pile, isHidden: boolean): void {
    const { root } = this;
    const pile = {
      covers: node.scene.covers.countUnder(node.turn),
      zIndex: node.props.coversScreen ? FLOW_LEVEL : floatLevel(node, around.zIndex),
      surfaces: [],
    };
    this.piles.push(pile);
    // A float stays where it is on the stage while a tall root slides under it.
    this.placeOwn(floatSlot(node, root.view, isHidden), { y: 0, x: 0, view: root.view }, pile);
  }

  private placeOwn(slot: Slot, parent: Place, pile: Pile): void {
    const { node, pen, isHidden } = slot;
    const isPad = node instanceof PadNode;
    const surface =
      (node.ownSurface as OwnSurface | null) ??
      new OwnSurface(node, (isPad ? newpad(1, 1) : newwin(1, 1, 0, 0)) as WINDOW);
    if (isPad) {
      if (!isHidden) node.layOutContent();
      const viewport = rectAt(slot.y, slot.x, node.height, node.viewportWidth);
      show(surface, { ...slot, clip: intersect(slot.clip, viewport) }, parent);
      surface.scrollY = node.firstRow;
      surface.scrollX = node.position.scrollX;
      surface.y -= surface.scrollY;
      surface.x -= surface.scrollX;
    } else {
      show(surface, slot, parent);
    }
    this.arrangeOwn(surface, pile, pen, isHidden);
  }

  private placeDerived(slot: Slot, parent: Surface, owner: OwnSurface, pile: Pile): void {
    const node = slot.node as WindowNode;
    const surface =
      (node.ownSurface as DerivedSurface | null) ?? new DerivedSurface(node, parent, owner);
    const inherited = parent instanceof DerivedSurface ? parent.level : FLOW_LEVEL;
    surface.level = node.isFloating ? floatLevel(node, inherited) : inherited;
    owner.derived.push(surface);
    const { cellY, cellX, area } = parent;
    surface.moveTo(cellY + slot.y, cellX + slot.x, intersect(shift(slot.clip, cellY, cellX), area));
    surface.setPen(slot.pen);
    show(surface, slot, parent);
    this.arrangeInside(surface, owner, pile, slot.pen, slot.isHidden);
  }
}

/** Puts a surface on the stage, at its slot within `parent`. */
function show(surface: Surface, { y, x, clip }: Slot, parent: Place): void {
  surface.y = parent.y + y;
  surface.x = parent.x + x;
  surface.view = intersect(shift(clip, parent.y, parent.x), parent.view);
}

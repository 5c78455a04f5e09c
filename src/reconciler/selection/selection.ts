import { Within } from "../listeners/within.js";
import { type HostNode, pathFrom } from "../nodes/host-node.js";
import { refuses } from "../nodes/selectable.js";
import type { Scene } from "../scene/scene.js";
import { Drag, type Point } from "./drag.js";
import { type Pane, paneAround } from "./pane.js";
import { type Excerpt, sourceOf } from "./passage.js";
import type { Unit } from "./spot.js";

const UNITS: readonly Unit[] = ["character", "word", "line"];

/** Whether quick clicks on `target` already mean something to the app, or are on nothing to select. */
function takesClicks(target: HostNode, pane: Pane): boolean {
  const path = pathFrom(target);
  const inside = path.slice(0, path.indexOf(pane.node));
  return (
    path.some(({ props }) => props.onDoubleClick) ||
    inside.some((node) => node.props.onClick || refuses(node))
  );
}

/** A hand that clicks often slips into the next cell. */
const isSlip = (from: Point, to: Point): boolean =>
  from.screenY === to.screenY && Math.abs(from.screenX - to.screenX) <= 1;

const isSameExcerpt = (a: Excerpt | undefined, b: Excerpt): boolean =>
  JSON.stringify(a?.ranges) === JSON.stringify(b.ranges) &&
  b.node.highlight?.text === b.node.block.text;

/** The text that the user has selected with the mouse. It shows until the next press. */
export class Selection {
  private drag: Drag | null = null;
  /** Where a press was that may yet be a click on something clickable. */
  private clickPoint: Point | null = null;
  private passage: readonly Excerpt[] = [];
  private readonly within = new Within("onSelectionWithin");

  constructor(private readonly scene: Scene) {}

  /** Whether the release must not count as a click. That takes an explicit `selectable` prop. */
  get replacesClick(): boolean {
    return this.passage.length > 0 && !!this.drag?.pane.node.props.selectable;
  }

  clear(): void {
    this.endDrag();
    this.show([]);
  }

  /** The left button has gone down on `target`, for the `clicks`th time in a row. */
  begin(target: HostNode, point: Point, clicks: number): void {
    const pane = paneAround(target);
    if (pane === null || pathFrom(target).some(({ props }) => props.onDrag)) return;
    const unit = takesClicks(target, pane) ? "character" : UNITS[(clicks - 1) % UNITS.length];
    this.clickPoint = pathFrom(target).some(({ props }) => props.onClick) ? point : null;
    this.drag = new Drag(this.scene, pane, unit, point, this.update);
    this.update();
  }

  extendTo(point: Point): void {
    if (this.clickPoint !== null && isSlip(this.clickPoint, point)) return;
    this.clickPoint = null;
    this.drag?.moveTo(point);
    this.update();
  }

  /** The button has come up. */
  finish(): void {
    if (this.drag === null) return;
    this.update();
    this.endDrag();
    this.show(this.passage);
    if (this.passage.length > 0) this.scene.screen.terminal.copy(sourceOf(this.passage));
  }

  /** Call when the content may have moved under a pointer that is dragging. */
  readonly update = (): void => {
    if (this.drag !== null) this.show(this.drag.read());
  };

  private endDrag(): void {
    this.drag?.end();
    this.drag = null;
  }

  private show(passage: readonly Excerpt[]): void {
    const old = new Map(this.passage.map((excerpt) => [excerpt.node, excerpt]));
    this.passage = passage;
    for (const excerpt of passage) {
      const { node, ranges } = excerpt;
      if (!isSameExcerpt(old.get(node), excerpt))
        node.setHighlight({ text: node.block.text, ranges });
      old.delete(node);
    }
    for (const node of old.keys()) node.setHighlight(null);
    const ends = [this.drag?.anchor.node, passage.at(0)?.node, passage.at(-1)?.node];
    this.within.moveTo(...ends.filter((node) => node !== undefined));
  }
}

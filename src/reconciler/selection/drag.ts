import { scrollBy } from "../listeners/scroll.js";
import { locate } from "../nodes/geometry.js";
import { isShown, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { TextNode } from "../nodes/text-node.js";
import type { Scene } from "../scene/scene.js";
import { findAgain } from "../text/find-again.js";
import type { Pane } from "./pane.js";
import { type Excerpt, passageBetween } from "./passage.js";
import { precedes, type Spot, spotAt, type Unit, widen } from "./spot.js";

/** How long the pointer rests at an edge before the pad scrolls on, and then between steps. */
const FIRST_STEP_MS = 300;
const STEP_MS = 50;
const PAST_ANY_COLUMN = 2 ** 31;

/** A cell of the screen. */
export interface Point {
  readonly screenY: number;
  readonly screenX: number;
}

/** How far `at` lies before `from`, which is negative, or at or past `to`. */
const beyond = (at: number, from: number, to: number): number =>
  at < from ? at - from : Math.max(0, at - to + 1);

const textOf = ({ node }: Spot): string => (node instanceof TextNode ? node.block.text : "");

/** The making of one selection, from the press of the button until its release. */
export class Drag {
  /** Where the button went down. It is in the content, and so scrolls with it. */
  anchor: Spot;
  private hasMoved = false;
  private anchorText: string;
  private point: Point;
  private passage: Excerpt[] = [];
  private isForwards = true;
  private hasLeftRow = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly pads: PadNode[];

  /** `onScroll` is called after each step that the pad takes while the pointer rests at its edge. */
  constructor(
    private readonly scene: Scene,
    readonly pane: Pane,
    private readonly unit: Unit,
    private readonly start: Point,
    private readonly onScroll: () => void,
  ) {
    this.point = start;
    this.anchor = spotAt(pane, start.screenY, start.screenX);
    this.anchorText = textOf(this.anchor);
    this.pads = pathFrom(pane.node).filter((node) => node instanceof PadNode);
    for (const pad of this.pads) pad.pauseFollow(true);
  }

  moveTo(point: Point): void {
    this.point = point;
    this.hasMoved = true;
    this.hasLeftRow ||= point.screenY !== this.start.screenY;
    this.scroll(this.overshoot(false));
    if (this.overshoot(true).some(Boolean)) this.timer ??= this.stepAfter(FIRST_STEP_MS);
    else this.stopSteps();
  }

  /** What lies between the anchor and the pointer now. */
  read(): Excerpt[] {
    const { pane, unit } = this;
    if (!isShown(pane.node) || (unit === "character" && !this.hasMoved)) return [];
    this.findAnchor();
    const head = this.hasMoved ? this.findHead() : this.anchor;
    this.isForwards = !precedes(head, this.anchor);
    const [from, to] = this.isForwards ? [this.anchor, head] : [head, this.anchor];
    this.passage = passageBetween(pane, widen(from, unit, pane)[0], widen(to, unit, pane)[1]);
    return this.passage;
  }

  end(): void {
    this.stopSteps();
    for (const pad of this.pads) pad.pauseFollow(false);
  }

  /** A pointer above or below the pane takes the whole of the nearest row. */
  private findHead(): Spot {
    const { pane, point } = this;
    const { top, left, bottom, right } = locate(pane.node).view;
    const rows = beyond(point.screenY, top, bottom);
    const x =
      rows === 0 ? Math.max(left - 1, Math.min(point.screenX, right)) : rows * PAST_ANY_COLUMN;
    return spotAt(pane, point.screenY - rows, x);
  }

  /** The anchor's text may have changed, or gone, as in a log that is trimmed. */
  private findAnchor(): void {
    const { anchor, anchorText } = this;
    if (!isShown(anchor.node)) {
      const left = this.passage.filter(({ node }) => isShown(node));
      const node = left.at(this.isForwards ? 0 : -1)?.node;
      const index = this.isForwards ? 0 : (node?.block.text.length ?? 0);
      this.anchor = node ? { node, start: index, end: index } : this.findHead();
    } else if (textOf(anchor) !== anchorText) {
      const start = findAgain(anchorText, textOf(anchor), anchor.start);
      const end = start === null ? 0 : start + anchor.end - anchor.start;
      this.anchor = { node: anchor.node, start: start ?? 0, end };
    }
    this.anchorText = textOf(this.anchor);
  }

  /** The rows and columns by which the pointer is outside the pad. It cannot leave the screen. */
  private overshoot(countsScreenEdge: boolean): [rows: number, columns: number] {
    const { pane, point, scene } = this;
    if (!(pane.node instanceof PadNode)) return [0, 0];
    const { top, left, bottom, right } = locate(pane.node).view;
    const { height, width } = scene.root;
    const rowEdge = Number(countsScreenEdge && this.hasLeftRow);
    const columnEdge = Number(countsScreenEdge && point.screenX !== this.start.screenX);
    return [
      beyond(point.screenY, Math.max(top, rowEdge), Math.min(bottom, height - rowEdge)),
      beyond(point.screenX, Math.max(left, columnEdge), Math.min(right, width - columnEdge)),
    ];
  }

  private scroll([rows, columns]: [number, number]): boolean {
    const { node } = this.pane;
    if (!(node instanceof PadNode) || !node.isMounted || (rows === 0 && columns === 0))
      return false;
    const limited = Math.max(-node.height, Math.min(rows, node.height));
    if (!scrollBy(node, limited, columns)) return false;
    this.scene.commit();
    return true;
  }

  private stepAfter(delay: number): NodeJS.Timeout {
    const step = (): void => {
      if (this.timer !== timer) return;
      const hasScrolled = this.scroll(this.overshoot(true));
      this.timer = hasScrolled ? this.stepAfter(STEP_MS) : undefined;
      if (hasScrolled) this.onScroll();
    };
    const timer = setTimeout(() => this.pane.node.isMounted && this.scene.later(step), delay);
    return timer.unref();
  }

  private stopSteps(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

import { getmaxy, limits } from "../../curses/host.js";
import { layOut, naturalHeight } from "../layout/layout.js";
import { isSqueezed, leastHeight } from "../layout/squeeze.js";
import { locate } from "../nodes/geometry.js";
import { type HostNode, isShown, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { WindowNode } from "../nodes/window-node.js";
import { contentRows } from "./content-rows.js";
import type { Scene } from "./scene.js";
import { findSoftWraps } from "./soft-wraps.js";

/** Row `y` of `node` on the stage, kept within the pads around it. A float is on no row of the root. */
function stageRowOf(node: HostNode, y: number): number | undefined {
  let row = locate(node).y + y;
  for (const around of pathFrom(node)) {
    if (around instanceof WindowNode && around.floatsOverStage) return undefined;
    if (!(around instanceof PadNode)) continue;
    const pad = locate(around);
    row = Math.max(pad.y, Math.min(row, pad.y + pad.height - 1));
  }
  return row;
}

/** Decides how tall a root is and, if that is taller than the stage, which of its rows show. */
export class FrameView {
  /** The first row to show, while the cursor or the focus keeps the view from the end. */
  private heldTop = Infinity;

  constructor(private readonly scene: Scene) {}

  /** How many rows of the root lie above the stage. */
  get top(): number {
    return this.scene.stage.root.scrollY;
  }

  /** Lays out the root, and fits the display to it. */
  layOut(): void {
    const { display, root, stage, covers } = this.scene;
    let wanted = 0;
    const rows = display.fit(() => {
      wanted = contentRows(root, display);
      return wanted;
    }, covers.isUp);
    if (wanted > rows) this.layOutTall(rows);
    else this.layOutAt(rows);
    stage.root.showRows(Math.min(this.heldTop, this.lastTop), getmaxy(display.target));
  }

  /** Asks for a layout if the cursor or the focus is out of view, or no longer holds the view. */
  review(): void {
    const { scene, top, lastTop } = this;
    const row = lastTop === 0 ? Infinity : (this.rowToShow ?? Infinity);
    const rows = getmaxy(scene.display.target);
    if (row >= lastTop) this.heldTop = Infinity;
    else if (row >= top && row < top + rows) this.heldTop = top;
    else this.heldTop = Math.max(0, row - (rows >> 1));
    if (Math.min(this.heldTop, lastTop) !== top) scene.needsLayout = true;
  }

  /** Prints the rows that the stage has no room for, or `all` of them, and then shows the end. */
  printWaitingRows(all: boolean): void {
    const { display, root, stage } = this.scene;
    const rows = getmaxy(display.target);
    const end = all ? root.height : this.lastTop;
    if (end === 0) return;
    for (let top = 0; top < end; top += limits.LARGEST_SIDE) {
      const count = Math.min(end - top, limits.LARGEST_SIDE);
      this.show(top, count, false);
      stage.refresh();
      display.print(display.target, findSoftWraps(root, stage.root.view));
    }
    this.show(root.height - rows, rows, true);
  }

  /** The first row in view while the last one shows. */
  private get lastTop(): number {
    return Math.max(0, this.scene.root.height - getmaxy(this.scene.display.target));
  }

  /** The row of the root that has the cursor, or else the focus. */
  private get rowToShow(): number | undefined {
    const { cursorNodes, hookCursors, focus } = this.scene.listeners;
    const caret = [...cursorNodes].findLast(isShown);
    const hooked = [...hookCursors].findLast(({ position }) => position)?.position;
    if (caret === undefined && hooked !== undefined) return hooked.y;
    const node = caret ?? focus.focusedNode;
    if (node === null) return undefined;
    const isTall = node.height > getmaxy(this.scene.display.target);
    const row = stageRowOf(node, caret?.props.cursor?.y ?? (isTall ? node.height - 1 : 0));
    return row === undefined ? undefined : this.top + row;
  }

  private layOutAt(rows: number): void {
    layOut(this.scene.root, this.scene.display.columns, rows, this.scene);
  }

  /** Content that wants more than `rows` is fitted to them if what can scroll makes that possible. */
  private layOutTall(rows: number): void {
    const { display, root } = this.scene;
    const whole = Math.min(naturalHeight(root, display.columns), limits.MAX_LINES);
    // Whichever is likelier goes first, since a layout that is undone has its rows painted again.
    if (root.height > rows && whole > rows) {
      this.layOutAt(whole);
      if (leastHeight(root) > rows) return;
    }
    this.layOutAt(rows);
    if (isSqueezed(root)) this.layOutAt(whole);
  }

  private show(top: number, rows: number, withFloats: boolean): void {
    const { screen, stage } = this.scene;
    screen.setLines(rows);
    stage.root.showRows(top, rows);
    stage.arrange(withFloats);
    stage.paint();
  }
}

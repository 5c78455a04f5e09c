import { delwin, limits, newpad, set_term, type WINDOW } from "../../curses/host.js";
import { layOut } from "../layout/layout.js";
import { isShown } from "../nodes/host-node.js";
import type { StaticNode } from "../nodes/static-node.js";
import { contentRows } from "./content-rows.js";
import { RootSurface } from "./root-surface.js";
import type { Scene } from "./scene.js";
import { findSoftWraps } from "./soft-wraps.js";
import { Stage } from "./stage.js";

/** Prints each `<Static>` node once, in order, from a stage of its own. */
export class Printer {
  /** For a screen reader: takes each node that is printed. */
  readOut: ((node: StaticNode) => void) | null = null;
  private readonly waiting = new Set<StaticNode>();

  constructor(private readonly scene: Scene) {}

  get isIdle(): boolean {
    return this.waiting.size === 0;
  }

  /** Whether a node is waiting that nothing hides. */
  get hasShown(): boolean {
    return !this.isIdle && [...this.waiting].some(isShown);
  }

  add(node: StaticNode): void {
    this.waiting.add(node);
  }

  /** A node that goes before it has settled is printed as it stands. */
  remove(node: StaticNode): void {
    if (this.waiting.has(node)) this.printShown(false);
    this.waiting.delete(node);
  }

  /** With `mayWait`, stops at a node whose layout its `onLayout` handlers have yet to hear of. */
  printShown(mayWait: boolean): void {
    for (const node of this.waiting) {
      if (!isShown(node)) continue;
      if (!this.print(node, mayWait)) return;
      this.readOut?.(node);
      this.waiting.delete(node);
      this.scene.later(() => node.props.onPrinted?.());
    }
  }

  private print(node: StaticNode, mayWait: boolean): boolean {
    const { scene } = this;
    const { display, screen, listeners } = scene;
    const { body } = node;
    const rows = Math.min(contentRows(node, display), limits.MAX_LINES);
    layOut(body, display.columns, rows, scene);
    const isReady = (): boolean => !(mayWait && listeners.owesLayoutIn(node));
    if (rows === 0) return isReady();
    set_term(screen);
    const page = newpad(rows, display.columns) as WINDOW;
    const stage = new Stage(new RootSurface(node, newpad(1, 1) as WINDOW), page);
    try {
      stage.root.showRows(0, rows);
      // Pads and floats are laid out here.
      stage.arrange();
      if (!isReady()) return false;
      stage.paint();
      stage.refresh();
      display.print(page, findSoftWraps(body, stage.root.view));
      return true;
    } finally {
      stage.dispose();
      delwin(page);
    }
  }
}

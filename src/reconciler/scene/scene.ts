import { doupdate, getbegx, getbegy, type SCREEN, set_term } from "../../curses/host.js";
import type { LayoutNode } from "../layout/node.js";
import { Listeners } from "../listeners/listeners.js";
import { ContainerNode } from "../nodes/container-node.js";
import { Covers } from "../nodes/covers.js";
import { damageNode, damageRows } from "../nodes/damage.js";
import type { HostNode } from "../nodes/host-node.js";
import { Moves } from "../nodes/moves.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { SurfaceNode } from "../nodes/surface-node.js";
import { TextNode } from "../nodes/text-node.js";
import { CursorPlacer } from "./cursor-placer.js";
import type { Display } from "./display.js";
import { FrameView } from "./frame-view.js";
import { Printer } from "./printer.js";
import { RootSurface } from "./root-surface.js";
import { Stage } from "./stage.js";
import type { Surface } from "./surface.js";

/** The live tree of one root. Mutations mark it, and `commit` lays out and paints what they marked. */
export class Scene implements NodeOwner {
  readonly screen: SCREEN;
  readonly root: ContainerNode;
  readonly stage: Stage;
  readonly listeners: Listeners = new Listeners(this);
  readonly printer: Printer = new Printer(this);
  readonly covers: Covers = new Covers();
  readonly moves: Moves = new Moves();
  readonly view: FrameView = new FrameView(this);
  readonly changedTexts: TextNode[] = [];
  needsLayout = true;
  /** Once set, the last frame stays as it is, whatever happens to the tree. */
  isFrozen = false;

  private readonly cursor: CursorPlacer = new CursorPlacer(this);
  private lastRefreshed: Surface | null = null;
  private isCommitting = false;
  private isAmbiguousWide: boolean;
  private readonly bareTextHolders = new Set<ContainerNode>();
  private callbacks: (() => unknown)[] = [];

  constructor(
    readonly display: Display,
    readonly requestFrame: () => void,
  ) {
    this.screen = display.screen;
    this.isAmbiguousWide = this.screen.terminal.features.ambiguousWidth === 2;
    this.root = new ContainerNode("Column", this);
    this.root.mount();
    set_term(this.screen);
    const rootSurface = new RootSurface(this.root, display.createRootWindow());
    this.stage = new Stage(rootSurface, display.target, (surface) => {
      this.lastRefreshed = surface ?? null;
      this.refresh();
    });
  }

  /** Where the root's corner is on the screen. */
  get top(): number {
    return getbegy(this.display.target);
  }

  get left(): number {
    return getbegx(this.display.target);
  }

  /** The most rows that can show at once. */
  get maxRows(): number {
    return this.display.rows;
  }

  noteText(text: TextNode): void {
    this.changedTexts.push(text);
  }

  noteBareText(container: ContainerNode): void {
    this.bareTextHolders.add(container);
  }

  /** Call when the terminal may have told how wide it draws ambiguous characters. */
  followWidths(): void {
    const isAmbiguousWide = this.screen.terminal.features.ambiguousWidth === 2;
    if (isAmbiguousWide === this.isAmbiguousWide) return;
    this.isAmbiguousWide = isAmbiguousWide;
    this.forgetWidths(this.root);
    this.needsLayout = true;
    this.requestFrame();
  }

  /** Whether the tree is being laid out or painted, as it is inside `draw`. */
  get isBusy(): boolean {
    return this.isCommitting;
  }

  /** Queues a call to the program for after the layout effects, before the frame. */
  later(callback: () => unknown): void {
    this.callbacks.push(callback);
    this.requestFrame();
  }

  takeCallbacks(): (() => unknown)[] {
    const { callbacks } = this;
    if (callbacks.length > 0) this.callbacks = [];
    return callbacks;
  }

  placed(
    placedNode: LayoutNode,
    oldX: number,
    oldY: number,
    oldWidth: number,
    oldHeight: number,
  ): void {
    const node = placedNode as HostNode;
    const { layoutParent, y, spillUp, spillDown, style } = node;
    if (node.listens) this.listeners.noteLayout(node);
    const keepsShape = node.x === oldX && node.width === oldWidth && node.height === oldHeight;
    if (keepsShape && this.moves.add(node, oldY - y)) return;
    if (oldWidth > 0 || style.spillsX) {
      damageRows(layoutParent, oldY - spillUp, oldY + oldHeight + spillDown, 1);
    }
    // What stays in place inside a node that shrinks now spills from it.
    if (style.spillsY) damageRows(layoutParent, y, y + oldHeight + spillDown, 1);
    damageNode(node);
  }

  /** Lays out and paints what has been marked. Nothing reaches the terminal before the frame. */
  commit(): void {
    if (this.isFrozen && this.printer.isIdle) return;
    this.work(() => {
      this.requestFrame();
      this.stage.keepCanvases();
      this.remeasureTexts();
      if (!this.isFrozen) {
        if (this.needsLayout) this.layOut();
        this.stage.paint();
      }
      this.printer.printShown(!this.isFrozen);
    });
  }

  /** Call once the callbacks have run: what waited for them is then due for a commit. */
  review(): void {
    this.listeners.focus.settle();
    this.view.review();
    if (this.printer.hasShown) this.needsLayout = true;
  }

  /** Readies the last frame: prints what it has no room for, or `all` of it, and shows its end. */
  finish(all: boolean): void {
    if (this.isFrozen) return;
    this.work(() => {
      this.printer.printShown(false);
      if (this.covers.isUp) {
        this.covers.hideAll();
        this.layOut();
        this.stage.paint();
      }
      this.view.printWaitingRows(all);
    });
  }

  /** Takes every touched window to `newscr`. The program's `wnoutrefresh` ends up here. */
  refresh(): void {
    // From inside `draw`, other windows are half done; the commit's own frame follows.
    if (this.isFrozen || this.isCommitting) return;
    this.stage.refresh();
    this.display.refreshTarget();
    this.onScreen(() => this.cursor.place(this.lastRefreshed));
  }

  /** Ends a run of commits: one batch of `wnoutrefresh`, and one `doupdate`. */
  sendFrame(): void {
    this.refresh();
    if (this.display.takesFrames) this.onScreen(doupdate);
  }

  /** Deletes every window. */
  dispose(): void {
    this.isFrozen = true;
    this.cursor.release();
    this.root.unmount();
    this.stage.dispose();
  }

  private work(action: () => void): void {
    if (this.isCommitting) return;
    this.isCommitting = true;
    try {
      set_term(this.screen);
      action();
    } finally {
      this.isCommitting = false;
    }
  }

  /** A frame may come between the calls of a program that is busy with another screen. */
  private onScreen(call: () => unknown): void {
    const previous = set_term(this.screen);
    try {
      call();
    } finally {
      if (previous !== this.screen) set_term(previous);
    }
  }

  /** Measures and draws again all that is in `container`. */
  private forgetWidths(container: ContainerNode): void {
    damageNode(container);
    if (container instanceof SurfaceNode && !container.hasNoContent) container.ownSurface?.redraw();
    for (let child = container.body.firstLayoutChild; child; child = child.nextLayoutSibling) {
      if (child instanceof TextNode) child.blockChanged();
      else if (child instanceof ContainerNode) this.forgetWidths(child);
    }
  }

  private remeasureTexts(): void {
    if (this.bareTextHolders.size > 0) {
      for (const { body } of this.bareTextHolders) TextNode.joinBareStrings(body);
      this.bareTextHolders.clear();
    }
    for (const text of this.changedTexts) {
      text.contentChanged();
      this.needsLayout ||= text.isLayoutDirty;
    }
    this.changedTexts.length = 0;
  }

  private layOut(): void {
    const { stage } = this;
    this.needsLayout = false;
    stage.remeasurePads();
    this.view.layOut();
    stage.arrange();
  }
}

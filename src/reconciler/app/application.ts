import { createElement, type ReactNode } from "react";
import { set_term } from "../../curses/host.js";
import type { Keys } from "../events/keys.js";
import { ApplicationContext, type HookedApplication } from "../hooks/context.js";
import { Overlays } from "../hooks/overlays.js";
import type { WindowSize } from "../hooks/terminal.js";
import { reconciler } from "../renderer/reconciler.js";
import type { Display } from "../scene/display.js";
import { Scene } from "../scene/scene.js";
import { Narrator } from "../speech/narrator.js";
import { type Companion, development } from "./companion.js";
import { type FrameOwner, Frames } from "./frames.js";
import { whenIdle } from "./idle.js";
import { InputHold } from "./input-hold.js";
import { type InputOwner, InputRouter } from "./input-router.js";
import { Lifeline } from "./lifeline.js";
import type { RenderOptions } from "./options.js";
import { type Ending, Outcome } from "./outcome.js";
import { printNode } from "./print.js";
import { Root } from "./root.js";

/** What an entry point with elements of its own may change in an app. */
interface Variant {
  readonly Scene?: typeof Scene;
  /** Hears of the errors that boundaries catch, in place of the console. */
  readonly onCaughtError?: () => void;
  /** Hands the terminal back before the effects are cleaned up, so that they write below the frame. */
  readonly cleansUpLast?: boolean;
}

/** One React root on one display, from its first frame until the terminal is handed back. */
export class Application implements FrameOwner, HookedApplication, InputOwner {
  readonly scene: Scene;
  readonly outcome: Outcome = new Outcome();
  readonly overlays: Overlays = new Overlays();
  readonly inputHold: InputHold = new InputHold(
    () => this.root.backlog,
    (action) => this.handle(action),
  );
  /** Only for a screen reader. */
  readonly narrator: Narrator | null;
  /** Each is called before a hot reload, and what it returns is called after. */
  readonly swapKeepers: (() => () => void)[] = [];
  size: WindowSize;
  isClosed = false;

  private readonly frames: Frames;
  private readonly input: InputRouter;
  private readonly root: Root;
  private readonly sizeObservers = new Set<() => void>();
  protected readonly companion: Companion | undefined;
  protected readonly disposers: (() => void)[];

  constructor(
    readonly display: Display,
    options: RenderOptions,
    private readonly variant: Variant = {},
  ) {
    const { terminal, frameSources, updater } = display.screen;
    this.size = { rows: display.rows, columns: display.columns };
    this.frames = new Frames(this, options.maxFps);
    this.scene = new (variant.Scene ?? Scene)(display, this.frames.request);
    const transcript = display.ownsScreen ? updater.transcript : null;
    this.narrator = transcript && new Narrator(this.scene, transcript);
    this.input = new InputRouter(this, options);
    this.root = new Root(
      this.scene.root,
      (error) => this.endSoon({ error }),
      variant.onCaughtError ?? development.onCaughtError,
    );
    this.scene.listeners.focus.rootFiber = () => this.root.fiber;
    frameSources.add(this);
    if (display.ownsScreen) display.screen.keyboard.takeOver();
    this.disposers = [
      () => frameSources.delete(this),
      terminal.on("resize", () => {
        this.frames.request();
        this.catchUp();
      }),
      terminal.on("features", () => this.scene.followWidths()),
      terminal.on("close", () => this.exit()),
      terminal.on("exit", () => this.close()),
    ];
    const { onFrame } = options;
    if (onFrame) this.disposers.push(terminal.on("frame", (bytes) => onFrame({ bytes })));
    if (terminal.connection.isOwn) this.disposers.push(whenIdle(() => this.exit()));
    this.companion = development.accompany?.(this);
  }

  get hasScreenReader(): boolean {
    return this.narrator !== null;
  }

  get keys(): Keys {
    return this.input.keys;
  }

  /** Whether nothing is left to render, commit or send. */
  get isAtRest(): boolean {
    if (this.outcome.ending !== null) return this.isClosed;
    return !this.root.hasWork && !this.frames.isPending && !this.inputHold.isHeld;
  }

  /** Commits `node` and sends the first frame. */
  start(node: ReactNode): void {
    this.render(node);
    if (this.frames.isBusy) this.frames.request();
    else this.frames.flush();
  }

  /** Commits `node`. Its frame follows in a microtask. */
  render(node: ReactNode): void {
    if (this.outcome.ending !== null) return;
    set_term(this.display.screen);
    const shown = this.companion?.wrap(node) ?? node;
    const tree = createElement(Lifeline, { onCut: this.keepLastFrame }, shown);
    const overlays = createElement(this.overlays.View);
    this.root.render(createElement(ApplicationContext, { value: this }, tree, overlays));
  }

  /** Commits every update but transitions, and sends the frame. Tells if there was anything to do. */
  flush(): boolean {
    if (this.isClosed || this.frames.isBusy) return false;
    const hadWork = this.root.flush() || this.frames.isPending;
    if (this.frames.isPending) this.frames.flush();
    return hadWork;
  }

  handle(action: () => void): void {
    if (this.outcome.ending !== null) return;
    set_term(this.display.screen);
    if (!this.frames.isBusy) this.root.flush();
    this.frames.settle();
    this.frames.settle(action);
  }

  settled(): void {
    this.followSize();
    this.input.review();
    this.narrator?.speak(this.outcome.ending !== null);
  }

  /** Called by every `doupdate` on the screen. False if the frame is half made, and will follow. */
  catchUp(): boolean {
    if (this.frames.isSending) return true;
    // Console text may go out with this update. The next frame then says the focused item again.
    if (this.narrator !== null && !this.isClosed) this.frames.request();
    if (this.frames.isBusy) return !this.frames.isPending;
    this.followSize();
    if (this.frames.isPending) this.scene.refresh();
    return true;
  }

  readonly subscribeToSize = (observer: () => void): (() => void) => {
    this.sizeObservers.add(observer);
    return () => this.sizeObservers.delete(observer);
  };

  print(node: ReactNode): void {
    if (this.isClosed) return;
    printNode(this, node, (error) => this.fail(error));
    // A tree with `onLayout` is printed only once it settles, which must be before the next print.
    if (!this.scene.printer.isIdle && !this.scene.isBusy && !reconciler.isAlreadyRendering()) {
      this.frames.settle();
    }
  }

  write(text: string): void {
    if (!this.isClosed) this.display.screen.terminal.print(String(text));
  }

  setMouse(isCaptured: boolean | undefined): void {
    this.input.mouseWish = isCaptured;
    if (!this.isClosed) this.frames.request();
  }

  suspend<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    return this.display.screen.terminal.suspend(action);
  }

  /** Ends the app once the code that is running has returned, so that its last updates show. */
  exit(result?: unknown): void {
    this.endSoon(result instanceof Error ? { error: result } : { result });
  }

  fail(error: unknown): void {
    if (this.companion === undefined || this.outcome.ending !== null) this.endSoon({ error });
    else this.companion.showError(error);
  }

  /** Ends the app now if it can. */
  unmount(): void {
    if (this.frames.isBusy) this.exit();
    else this.close();
  }

  private endSoon(ending: Ending): void {
    if (this.outcome.ending === null) queueMicrotask(() => this.close());
    this.decide(ending);
  }

  /** Keys that come after the end are meant for the next app. */
  private decide(ending: Ending): void {
    this.outcome.decide(ending);
    if (this.display.ownsScreen) this.display.screen.keyboard.passOn();
  }

  protected close(): void {
    if (this.isClosed) return;
    const { display, outcome, scene, variant } = this;
    const { isOwn } = display.screen.terminal.connection;
    this.decide({ result: undefined });
    try {
      // What has been held back is said at the end.
      if (this.narrator !== null) this.frames.request();
      this.flush();
      // A process may exit from an effect or a handler, where nothing more can be committed.
      if (this.frames.isBusy) this.frames.send();
      this.keepLastFrame();
      scene.isFrozen = true;
      set_term(display.screen);
      if (!variant.cleansUpLast) this.root.render(null);
    } finally {
      this.isClosed = true;
      for (const dispose of this.disposers) dispose();
      this.frames.stop();
      this.narrator?.stop();
      this.input.stop();
      scene.dispose();
      display.close();
      if (variant.cleansUpLast) this.root.render(null);
      outcome.announce(isOwn);
    }
  }

  /** Leaves an inline frame whole. An error that nothing catches comes here before the tree goes. */
  private readonly keepLastFrame = (): void => {
    const { display, frames, scene } = this;
    if (scene.isFrozen || !display.hasScrollback) return;
    try {
      // A terminal that is lent out takes no frame, so all of it is printed.
      scene.finish(display.screen.terminal.isSuspended);
    } catch (error) {
      this.fail(error);
    }
    frames.send();
    scene.isFrozen = true;
  };

  private followSize(): void {
    const { rows, columns } = this.display;
    if (rows === this.size.rows && columns === this.size.columns) return;
    this.size = { rows, columns };
    this.scene.needsLayout = true;
    this.frames.settle(() => {
      for (const observer of this.sizeObservers) observer();
    });
  }
}

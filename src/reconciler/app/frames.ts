import { flushSync } from "../renderer/flush-sync.js";
import { reconciler } from "../renderer/reconciler.js";
import type { Scene } from "../scene/scene.js";

/** How often callbacks may change the tree again before a frame. React's own limit is the same. */
const MAX_PASSES = 50;

/** What a frame needs of its app. */
export interface FrameOwner {
  readonly scene: Scene;
  /** Called once the tree has settled, before the frame is sent. */
  settled(): void;
  fail(error: unknown): void;
}

/** Turns any run of synchronous commits into one frame. */
export class Frames {
  /** Set while the `doupdate` that is running is that of this app's own frame. */
  isSending = false;
  private isScheduled = false;
  private isUnsettled = false;
  private isRunning = false;
  private timer: NodeJS.Timeout | undefined;
  private lastSentAt = -Infinity;
  private readonly interval: number;

  constructor(
    private readonly owner: FrameOwner,
    maxFps = Infinity,
  ) {
    this.interval = 1000 / maxFps;
  }

  /** Whether the terminal is behind the tree. */
  get isPending(): boolean {
    return this.isScheduled || this.timer !== undefined;
  }

  /** Whether the tree is half made, so that nothing may be flushed or sent. */
  get isBusy(): boolean {
    return this.isRunning || this.owner.scene.isBusy || reconciler.isAlreadyRendering();
  }

  readonly request = (): void => {
    this.isUnsettled = true;
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(this.runScheduled);
  };

  /** Runs `action`, commits the updates that it makes, and does all that those lead to. */
  settle(action?: () => void): void {
    const { scene } = this.owner;
    const wasRunning = this.isRunning;
    this.isRunning = true;
    try {
      if (action !== undefined) flushSync(action);
      for (let pass = 0; this.isUnsettled || scene.needsLayout; pass++) {
        if (scene.isFrozen) return;
        if (pass === MAX_PASSES) {
          throw new Error(
            "The layout never settles: onLayout, onScroll or onFocus keeps changing it.",
          );
        }
        this.isUnsettled = false;
        flushSync(this.callBack);
        if (scene.needsLayout) scene.commit();
      }
    } catch (error) {
      this.owner.fail(error);
    } finally {
      this.isRunning = wasRunning;
    }
  }

  /** Sends the frame now, whatever `maxFps` says. */
  flush(): void {
    this.settle();
    this.isScheduled = false;
    this.send();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isScheduled = false;
  }

  private readonly callBack = (): void => {
    const { scene } = this.owner;
    for (const callback of scene.takeCallbacks()) callback();
    scene.review();
    for (const watcher of scene.listeners.watchers) watcher();
  };

  private readonly runScheduled = (): void => {
    if (!this.isScheduled) return;
    this.settle();
    this.isScheduled = false;
    const wait = this.interval === 0 ? 0 : this.lastSentAt + this.interval - performance.now();
    if (wait <= 0) this.send();
    else this.timer ??= setTimeout(() => this.flush(), wait);
  };

  /** Sends what has been painted so far. */
  send(): void {
    const { owner } = this;
    if (this.interval > 0) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.lastSentAt = performance.now();
    }
    if (owner.scene.isFrozen) return;
    try {
      owner.settled();
      this.isSending = true;
      owner.scene.sendFrame();
    } catch (error) {
      owner.fail(error);
    } finally {
      this.isSending = false;
    }
  }
}

import { Scene } from "../../reconciler/extension.js";
import { TextDisplay } from "../services/text-display.js";

export type RenderMetrics = {
  /** The milliseconds that layout and paint took. */
  renderTime: number;
};

/** A scene that reports its frames, writes each commit in debug mode, and can be cleared. */
export class InkScene extends Scene {
  onRender: ((metrics: RenderMetrics) => void) | undefined;
  /** The time spent since the last report, if there has been a commit. */
  private renderTime: number | undefined;
  private isCleared = false;

  /** Takes the frame off the screen, until the next commit. */
  clear(): void {
    if (this.display instanceof TextDisplay) return;
    this.setCleared(true);
    super.commit();
  }

  override commit(): void {
    const { display } = this;
    const start = performance.now();
    if (this.isCleared) this.setCleared(false);
    super.commit();
    if (this.isFrozen) return;
    this.renderTime = (this.renderTime ?? 0) + performance.now() - start;
    if (!(display instanceof TextDisplay && display.isDebug)) return;
    this.refresh();
    this.report();
    display.writeAbove("");
  }

  override finish(all: boolean): void {
    super.finish(all);
    this.refresh();
    if (this.display instanceof TextDisplay) this.display.keepFrame();
  }

  override sendFrame(): void {
    super.sendFrame();
    this.report();
  }

  private report(): void {
    const { renderTime } = this;
    this.renderTime = undefined;
    if (renderTime !== undefined) this.onRender?.({ renderTime });
  }

  private setCleared(isCleared: boolean): void {
    this.isCleared = isCleared;
    this.root.firstLayoutChild?.setSuspended(isCleared);
  }
}

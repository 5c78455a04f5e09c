import type { ProfilerOnRenderCallback } from "react";
import type { Application } from "../../reconciler/extension.js";

const MOST_FRAMES = 200;

/** What one frame took: three times in milliseconds, and the bytes of its write. */
export interface FrameCost {
  number: number;
  render: number;
  paint: number;
  send: number;
  bytes: number;
}

const nothing = (): FrameCost => ({ number: 0, render: 0, paint: 0, send: 0, bytes: 0 });

/** Times an app's frames. It wraps the scene's methods, so that other apps pay for no clock. */
export class FrameMeter {
  frames: readonly FrameCost[] = [];
  private next = nothing();
  private isPaused = false;

  constructor({ scene, display }: Application, onFrame: () => void) {
    const commit = scene.commit.bind(scene);
    const sendFrame = scene.sendFrame.bind(scene);
    scene.commit = () => this.time("paint", commit);
    scene.sendFrame = () => {
      this.time("send", sendFrame);
      const { next, frames } = this;
      this.next = nothing();
      if (this.isPaused || (next.render === 0 && next.bytes === 0)) return;
      const number = (frames.at(-1)?.number ?? 0) + 1;
      this.frames = [...frames.slice(1 - MOST_FRAMES), { ...next, number }];
      onFrame();
    };
    display.screen.terminal.on("frame", (bytes) => {
      this.next.bytes += bytes;
    });
  }

  readonly onRender: ProfilerOnRenderCallback = (_id, _phase, duration) => {
    this.next.render += duration;
  };

  /** Leaves out the frames that `action` sends. */
  without(action: () => void): void {
    this.isPaused = true;
    try {
      action();
    } finally {
      this.isPaused = false;
    }
  }

  private time(part: "paint" | "send", action: () => void): void {
    const start = performance.now();
    action();
    this.next[part] += performance.now() - start;
  }
}

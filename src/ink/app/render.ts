import { Stream, type Writable } from "node:stream";
import type { ReactNode } from "react";
import { whenIdle } from "../../reconciler/extension.js";
import { flushed } from "../services/streams.js";
import { InkApplication } from "./application.js";
import type { RenderOptions } from "./options.js";

/** A running app. */
export type Instance = {
  /** Replaces the tree, keeping the state of what stays. */
  rerender: (node: ReactNode) => void;
  /** Ends the app. Given an error, `waitUntilExit` rejects with it. */
  unmount: (error?: Error | number | null) => void;
  /** Resolves with what was given to `exit`, or rejects with the error that ended the app. */
  waitUntilExit: () => Promise<unknown>;
  /** Resolves once what has been rendered has been written. */
  waitUntilRenderFlush: () => Promise<void>;
  /** Ends the app, so that another can start on the same stream. */
  cleanup: () => void;
  /** Erases the frame. */
  clear: () => void;
};

const running = new WeakMap<object, InkApplication>();

function applicationFor(options: RenderOptions): InkApplication {
  const { stdout = process.stdout, stdin = process.stdin, stderr = process.stderr } = options;
  const previous = running.get(stdout);
  if (previous?.outcome.ending === null) return previous;
  previous?.unmount();
  const exitOnCtrlC = options.exitOnCtrlC !== false;
  const application = new InkApplication(options, { stdout, stdin, stderr, exitOnCtrlC });
  running.set(stdout, application);
  return application;
}

/** Shows `node` below the prompt. Where an app is already running, it replaces that app's tree. */
export function render(node: ReactNode, options: Writable | RenderOptions = {}): Instance {
  const application = applicationFor(options instanceof Stream ? { stdout: options } : options);
  const { outcome, scene, services } = application;
  application.start(node);
  return {
    rerender: (next) => application.render(next),
    unmount(error) {
      if (error instanceof Error) services.exit(error);
      application.unmount();
    },
    async waitUntilExit() {
      const stopWaiting = whenIdle(() => application.exit());
      try {
        return await outcome.wait();
      } finally {
        stopWaiting();
        await flushed(services.options.stdout);
      }
    },
    waitUntilRenderFlush: services.waitUntilRenderFlush,
    cleanup: () => application.unmount(),
    clear() {
      application.flush();
      if (application.isClosed) return;
      scene.clear();
      application.flush();
    },
  };
}

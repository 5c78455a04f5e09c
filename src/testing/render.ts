import type { ReactNode } from "react";
import { encode, limits, readCell, splitClusters } from "../curses/host.js";
import { AppUnderTest } from "./app-under-test.js";
import { findIn } from "./find.js";
import { mouseActions } from "./mouse.js";
import type { TestInstance, TestOptions } from "./types.js";
import { waitFor } from "./wait-for.js";

type Size = Pick<TestOptions, "rows" | "columns">;

const apps = new Set<AppUnderTest>();
let lastCopied = "";

/** 0 is allowed: it is how a stream says that it does not know its size. */
function checkSize({ rows = 0, columns = 0 }: Size): void {
  if (
    limits.isWithin(rows, 0, limits.LARGEST_SIDE) &&
    limits.isWithin(columns, 0, limits.LARGEST_SIDE)
  )
    return;
  throw new RangeError(
    `A terminal's rows and columns are whole numbers up to ${limits.LARGEST_SIDE}.`,
  );
}

function end(app: AppUnderTest): void {
  apps.delete(app);
  app.application.unmount();
}

/** Shows `node` on a terminal in memory. What the app throws, the next call of the harness throws. */
export function render(node: ReactNode, options: TestOptions = {}): TestInstance {
  checkSize(options);
  const app = new AppUnderTest(options);
  const { application, frames, input, output, screen } = app;
  /** Makes `read` see an up-to-date screen. */
  const flushing =
    <Arguments extends unknown[], Result>(read: (...values: Arguments) => Result) =>
    (...values: Arguments): Result => {
      app.flush();
      return read(...values);
    };
  const lastFrame = flushing(() => app.lastFrame);
  screen.terminal.on("copy", (text) => (lastCopied = text));
  apps.add(app);
  application.start(node);
  app.flush();

  return {
    lastFrame,
    frames,
    rerender(next) {
      application.render(next);
      app.flush();
    },
    unmount: () => end(app),
    cleanup: () => end(app),
    waitUntilExit: () => application.outcome.wait(),
    stdin: { write: (data) => input.write(data) },
    stdout: { frames, lastFrame, writes: output.writes },
    bytesWritten: flushing(() => output.byteCount),
    screen,

    type: (text) => app.send(...splitClusters(text.replace(/\r?\n/g, "\r"))),
    press: async (...keys) => app.send(...keys.map(encode.encodeKey)),
    paste: (text) => app.send(encode.encodePaste(text)),
    ...mouseActions(app),
    async resize(first: number | Size, second?: number) {
      const size = typeof first === "number" ? { rows: first, columns: second } : first;
      checkSize(size);
      output.resize(size.rows ?? output.rows, size.columns ?? output.columns);
      await app.settle();
    },
    async setColorScheme(scheme) {
      app.setColorScheme(scheme);
      await app.settle();
    },
    settle: () => app.settle(),
    waitFor: (condition, waiting) => waitFor(app, condition, waiting),

    cell: flushing((y: number, x: number) => readCell(screen, y, x)),
    cursor: flushing(() => app.cursor),
    spoken: flushing(() => {
      if (app.listener === null) throw new Error("spoken() needs the screenReader option.");
      return app.listener.takeLines();
    }),
    find: flushing((text: string | RegExp) => findIn(screen.curscr, text)),
    clipboard: flushing(() => app.lastCopied),
  };
}

/** Unmounts every app that `render` has started. Call it after each test. */
export function cleanup(): void {
  for (const app of apps) end(app);
  lastCopied = "";
}

/** The text that any app last copied since `cleanup`, or "". The machine's clipboard is never touched. */
export function clipboard(): string {
  return lastCopied;
}

import type { ReactNode } from "react";
import { encode, limits, readCell, splitClusters } from "../curses/host.js";
import { findIn } from "./find.js";
import { mouseActions } from "./mouse.js";
import { Session } from "./session.js";
import type { TestInstance, TestOptions } from "./types.js";
import { waitFor } from "./wait-for.js";

type Size = Pick<TestOptions, "rows" | "columns">;

const sessions = new Set<Session>();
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

function end(session: Session): void {
  sessions.delete(session);
  session.application.unmount();
}

/** Shows `node` on a terminal in memory. What the app throws, the next call of the harness throws. */
export function render(node: ReactNode, options: TestOptions = {}): TestInstance {
  checkSize(options);
  const session = new Session(options);
  const { application, frames, input, output, screen } = session;
  /** Makes `read` see an up-to-date screen. */
  const flushing =
    <Arguments extends unknown[], Result>(read: (...values: Arguments) => Result) =>
    (...values: Arguments): Result => {
      session.flush();
      return read(...values);
    };
  const lastFrame = flushing(() => session.lastFrame);
  screen.terminal.on("copy", (text) => (lastCopied = text));
  sessions.add(session);
  application.start(node);
  session.flush();

  return {
    lastFrame,
    frames,
    rerender(next) {
      application.render(next);
      session.flush();
    },
    unmount: () => end(session),
    cleanup: () => end(session),
    waitUntilExit: () => application.outcome.wait(),
    stdin: { write: (data) => input.write(data) },
    stdout: { frames, lastFrame, writes: output.writes },
    bytesWritten: flushing(() => output.byteCount),
    screen,

    type: (text) => session.send(...splitClusters(text.replace(/\r?\n/g, "\r"))),
    press: async (...keys) => session.send(...keys.map(encode.encodeKey)),
    paste: (text) => session.send(encode.encodePaste(text)),
    ...mouseActions(session),
    async resize(first: number | Size, second?: number) {
      const size = typeof first === "number" ? { rows: first, columns: second } : first;
      checkSize(size);
      output.resize(size.rows ?? output.rows, size.columns ?? output.columns);
      await session.settle();
    },
    async setColorScheme(scheme) {
      session.setColorScheme(scheme);
      await session.settle();
    },
    settle: () => session.settle(),
    waitFor: (condition, waiting) => waitFor(session, condition, waiting),

    cell: flushing((y: number, x: number) => readCell(screen, y, x)),
    cursor: flushing(() => session.cursor),
    spoken: flushing(() => {
      if (session.listener === null) throw new Error("spoken() needs the screenReader option.");
      return session.listener.takeLines();
    }),
    find: flushing((text: string | RegExp) => findIn(screen.curscr, text)),
    clipboard: flushing(() => session.lastCopied),
  };
}

/** Unmounts every app that `render` has started. Call it after each test. */
export function cleanup(): void {
  for (const session of sessions) end(session);
  lastCopied = "";
}

/** The text that any app last copied since `cleanup`, or "". The machine's clipboard is never touched. */
export function clipboard(): string {
  return lastCopied;
}

// Where Node, Bun and Deno differ, and the three things that Node offers in no public way.
import type { InputStream, OutputStream } from "./streams.js";

export const IS_BUN: boolean = process.versions.bun !== undefined;
export const IS_DENO: boolean = process.versions.deno !== undefined;

/** The descriptor under `stream`. Node makes it public for the standard streams alone. */
export function descriptorOf(stream: InputStream | OutputStream): number | undefined {
  const tty = stream as { fd?: unknown; _handle?: { fd?: unknown } | null };
  const descriptor = tty.fd ?? tty._handle?.fd;
  return typeof descriptor === "number" ? descriptor : undefined;
}

/** Has a TTY stream ask for its size again. `getWindowSize` only repeats the last SIGWINCH. */
export function refreshSize(output: OutputStream): void {
  try {
    (output as { _refreshSize?(): void })._refreshSize?.();
  } catch {
    // The terminal has hung up, which reading and writing report.
  }
}

interface TtyInternals extends InputStream {
  _handle?: { reading: boolean; readStop?(): void } | null;
  _readableState?: { reading: boolean };
}

/** A paused TTY reads once more, stealing a child's first line. Node mends that for stdin alone. */
export function stopReading({ readableFlowing, _handle, _readableState }: TtyInternals): void {
  if (readableFlowing || !_handle?.reading || !_readableState) return;
  _handle.reading = _readableState.reading = false;
  _handle.readStop?.();
}

/** Whether `write` is the one that `stream` was made with. Bun puts its own on each stream. */
export function isBuiltInWrite(stream: OutputStream, write: OutputStream["write"]): boolean {
  return write === Object.getPrototypeOf(stream)?.write || (IS_BUN && write.name === "writeFast");
}

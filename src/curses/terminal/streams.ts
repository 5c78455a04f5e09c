import type { Environment } from "../terminfo/database.js";

type Listener = (...args: unknown[]) => void;

interface Emitter {
  on?(event: string, listener: Listener): unknown;
  removeListener?(event: string, listener: Listener): unknown;
}

/** Where a screen draws: `process.stdout`, a socket, an SSH channel, or anything with `write`. */
export interface OutputStream extends Emitter {
  /** Returning false holds frames back until the stream emits `drain`. */
  write(data: string | Uint8Array, done?: (error?: Error | null) => void): unknown;
  readonly isTTY?: boolean;
  /** The size, read again at each `resize` event. 0 means unknown. */
  readonly columns?: number;
  readonly rows?: number;
  readonly writable?: boolean;
}

/** Where a screen's keys come from: anything that emits `data`. */
export interface InputStream extends Emitter {
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  setRawMode?(raw: boolean): unknown;
  listenerCount?(event: string): number;
  pause?(): unknown;
  resume?(): unknown;
  ref?(): unknown;
  unref?(): unknown;
}

/** Whether `output` leads to a terminal that can show a screen, and not to a pipe or a file. */
export function showsScreens(output: OutputStream, env: Environment): boolean {
  if (env.TERM === "dumb") return false;
  return output.isTTY ?? output.columns !== undefined;
}

/** Adds `listeners` to `stream`, and returns the function that takes them off again. */
export function listen(
  stream: Emitter,
  listeners: Record<string, (...args: never[]) => void>,
): () => void {
  const entries = Object.entries(listeners) as [string, Listener][];
  for (const [event, listener] of entries) stream.on?.(event, listener);
  return () => {
    for (const [event, listener] of entries) stream.removeListener?.(event, listener);
  };
}

/** Whether `stream` is `process.stdout` or `process.stderr`. It wakes neither to find out. */
export function isStandardOutput(stream: OutputStream): boolean {
  const fd = (stream as { fd?: number } | null)?.fd;
  return (fd === 1 && stream === process.stdout) || (fd === 2 && stream === process.stderr);
}

/** Whether `stream` is `process.stdin`. */
export function isStandardInput(stream: InputStream): boolean {
  return (stream as { fd?: number }).fd === 0 && stream === process.stdin;
}

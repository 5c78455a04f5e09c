import type { ReadStream } from "node:tty";
import { openControllingTerminal } from "./device.js";

/** How long the tty may stay as a neighbour has left it. */
const RETAKE_INTERVAL_MS = 100;

/** Opened once and never closed. It is never read. */
let secondStream: ReadStream | null | undefined;

/**
 * Keeps the controlling terminal, which must be raw, in raw mode until the returned function is
 * called. A neighbour in the pipeline may undo it at any time, as Node does on exit, and nothing
 * tells us.
 *
 * Node sets raw mode again only after `setRawMode(false)`, and a key typed in between is echoed. So
 * a second stream does it: that found the tty raw, and its `setRawMode(false)` restores raw mode.
 */
export function guardRawMode(onRetaken: () => void): () => void {
  secondStream ??= openControllingTerminal()?.on("error", () => {});
  const setRawMode = (raw: boolean): void => {
    try {
      secondStream?.setRawMode(raw);
    } catch {
      // The terminal has hung up, which reading and writing report.
    }
  };
  setRawMode(true);
  const timer = setInterval(() => {
    setRawMode(false);
    setRawMode(true);
    onRetaken();
  }, RETAKE_INTERVAL_MS).unref();
  return () => {
    clearInterval(timer);
    setRawMode(false);
  };
}

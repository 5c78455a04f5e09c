import type { InputEvent, KeyReport } from "./events.js";
import { csiKey } from "./key-sequences.js";

/** `CSI key ; modifiers : action ; text`, and the final character. */
const REPORT = /^\x1b\[([\d:]*);(\d+)(?::(\d))?(;[\d:]*)?([A-Zu~])$/;
const HYPER = 16;
const CAPS_LOCK = 64;
const NUM_LOCK = 128;

/**
 * `event` with what else the kitty protocol tells in its `bytes`. Reads have no use for any of
 * that, nor for a release, which until here is no event.
 */
export function withReport(event: InputEvent | null, bytes: string): InputEvent | null {
  const match = event === null || event.type === "key" ? REPORT.exec(bytes) : null;
  if (match === null) return event;
  const [, code, held, action, text = "", final] = match;
  const bits = Math.max(Number(held) - 1, 0);
  const report: KeyReport = {
    hyper: (bits & HYPER) !== 0,
    capsLock: (bits & CAPS_LOCK) !== 0,
    numLock: (bits & NUM_LOCK) !== 0,
    eventType: action === "2" ? "repeat" : action === "3" ? "release" : "press",
  };
  if (event?.type === "key") return bits < HYPER && action !== "2" ? event : { ...event, report };
  const key = action === "3" ? csiKey(`${code};${held}${text}`, final) : null;
  return key ? { type: "release", key: { ...key, report } } : null;
}

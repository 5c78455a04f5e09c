import type { InputEvent, KeyReport } from "./events.js";
import { csiKey, KITTY_CAPS_LOCK, KITTY_HYPER, KITTY_NUM_LOCK } from "./key-sequences.js";

/** `CSI key ; modifiers : action ; text`, and the final character. */
const REPORT = /^\x1b\[([\d:]*);(\d+)(?::(\d))?(;[\d:]*)?([A-Zu~])$/;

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
    hyper: (bits & KITTY_HYPER) !== 0,
    capsLock: (bits & KITTY_CAPS_LOCK) !== 0,
    numLock: (bits & KITTY_NUM_LOCK) !== 0,
    eventType: action === "2" ? "repeat" : action === "3" ? "release" : "press",
  };
  if (event?.type === "key")
    return bits < KITTY_HYPER && action !== "2" ? event : { ...event, report };
  const key = action === "3" ? csiKey(`${code};${held}${text}`, final) : null;
  return key ? { type: "release", key: { ...key, report } } : null;
}

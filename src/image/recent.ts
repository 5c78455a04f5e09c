import type { Pixels } from "../curses/index.js";

const MAX_BYTES = 32 * 2 ** 20;
const MAX_COUNT = 256;

/** Scaled pictures, the last used last. A row of a virtual list that comes back finds its own. */
const recent = new Map<string, Pixels>();
let bytes = 0;

function forget(key: string): void {
  bytes -= recent.get(key)?.data.length ?? 0;
  recent.delete(key);
}

export function remember(key: string, pixels: Pixels): void {
  forget(key);
  recent.set(key, pixels);
  bytes += pixels.data.length;
  for (const [oldest] of recent) {
    if (bytes <= MAX_BYTES && recent.size <= MAX_COUNT) return;
    forget(oldest);
  }
}

export function recall(key: string): Pixels | undefined {
  const pixels = recent.get(key);
  if (pixels !== undefined) remember(key, pixels);
  return pixels;
}

import type { TerminfoEntry } from "./entry.js";

/** The bits of red, green and blue in a colour number, if the `RGB` capability says it has any. */
function channelBits(entry: TerminfoEntry): number[] | null {
  const total = Math.ceil(Math.log2(Math.max(entry.number("colors"), 2)));
  const listed = /^(\d\d?)\/(\d\d?)\/(\d\d?)$/.exec(entry.string("RGB") ?? "");
  if (listed !== null) return listed.slice(1).map(Number);
  const each = entry.flag("RGB") ? Math.ceil(total / 3) : entry.number("RGB");
  if (each <= 0) return null;
  return [0, 1, 2].map((channel) => Math.max(0, Math.min(each, total - channel * each)));
}

/** On a direct-colour terminal, the red, green and blue of `color`, each from 0 to `scale`. */
export function directChannels(
  entry: TerminfoEntry,
  color: number,
  scale: number,
): [number, number, number] | null {
  const bits = channelBits(entry);
  if (bits === null) return null;
  const [red, green, blue] = bits;
  const channel = (shift: number, size: number): number => {
    const full = 2 ** size - 1;
    return full === 0 ? 0 : Math.floor((((color >>> shift) & full) * scale) / full);
  };
  return [channel(green + blue, red), channel(blue, green), channel(0, blue)];
}

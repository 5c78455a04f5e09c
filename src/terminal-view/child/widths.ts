import type { IUnicodeVersionProvider } from "@xterm/headless";
import { splitClusters, textWidth } from "../../reconciler/index.js";

/** From here up, a character may join the one before it. */
const FIRST_MARK = 0x300;
/** In UTF-16 units. Endless marks would otherwise grow one cell without limit. */
const LONGEST_CLUSTER = 32;

/** As the emulator packs them. */
const properties = (width: number, joins: boolean): number => (width << 1) | Number(joins);

/** Has the emulator fill cells with the clusters, and at the widths, that the core will draw. */
export function coreWidths(): IUnicodeVersionProvider {
  let cluster = "";
  const wcwidth = (code: number): 0 | 1 | 2 =>
    Math.min(textWidth(String.fromCodePoint(code)), 2) as 0 | 1 | 2;
  return {
    version: "react-curses",
    wcwidth,
    charProperties(code, preceding) {
      const character = String.fromCodePoint(code);
      const width = code < 0x7f ? 1 : wcwidth(code);
      if (code >= FIRST_MARK && preceding !== 0 && cluster.length < LONGEST_CLUSTER) {
        const longer = cluster + character;
        if (width === 0 || (splitClusters(longer).length === 1 && textWidth(longer) <= 2)) {
          cluster = longer;
          return properties(Math.max(preceding >> 1, Math.min(textWidth(longer), 2)), true);
        }
      }
      cluster = character;
      return properties(width, false);
    },
  };
}

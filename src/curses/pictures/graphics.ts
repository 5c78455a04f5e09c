import type { Terminal } from "../terminal/terminal.js";

/** How a terminal shows pictures. */
export interface Graphics {
  /** `"none"` on a terminal with no colours, in a pipe and for a screen reader. */
  readonly method: "none" | "blocks";
  /** How many pixels a cell shows across and down: 1 and 2 in half blocks. */
  readonly cellWidth: number;
  readonly cellHeight: number;
}

const NONE: Graphics = Object.freeze({ method: "none", cellWidth: 1, cellHeight: 2 });
const BLOCKS: Graphics = Object.freeze({ ...NONE, method: "blocks" });

export function graphicsOfTerminal({ plain, isTranscript, features }: Terminal): Graphics {
  return plain || isTranscript || features.colors === 0 ? NONE : BLOCKS;
}

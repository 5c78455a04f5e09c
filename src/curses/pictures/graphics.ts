/** How a terminal shows pictures. */
export interface Graphics {
  /** `"none"` on a terminal with no colours, in a pipe and for a screen reader. */
  readonly method: "none" | "blocks" | "kitty" | "sixel";
  /** How many pixels a cell shows across and down: 1 and 2 in half blocks. */
  readonly cellWidth: number;
  readonly cellHeight: number;
}

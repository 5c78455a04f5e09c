const RUN = "and enough text to make sliding pay";
const WIDE_ROW = "漢".repeat(40);

/** Two panes between rows of wide glyphs, with the left one scrolled to row `top`. */
function panes(top: number): string[] {
  const pane = (name: string, row: number) => `${row * 7919}${name} `.repeat(14).slice(0, 39);
  const rows = Array.from({ length: 10 }, (_, y) => pane("L", top + y) + pane("R", y));
  return [WIDE_ROW, ...rows, WIDE_ROW];
}

/** Frames, as rows of text, that once went wrong in some terminal and that chance seldom makes. */
export const FAULTS: Record<string, string[][]> = {
  "deleting before a wide glyph": [[`ab日本${RUN}`], [`日本${RUN}`]],
  "sliding text up to a wide glyph": [[`${RUN}ab日本 end`], [`xy${RUN}日本 end`]],
  "scrolling a pane up beside wide glyphs": [panes(5), panes(6)],
  "scrolling a pane down beside wide glyphs": [panes(5), panes(4)],
};

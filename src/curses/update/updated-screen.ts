import type { GlyphTable } from "../cells/glyph-table.js";
import type { Sheet } from "../cells/sheet.js";
import type { Terminal } from "../terminal/terminal.js";

/** The colours of each pair, as a cell's colour words. */
export interface PairColors {
  foregroundOf(pair: number): number;
  backgroundOf(pair: number): number;
}

/** What the updater needs of its screen. */
export interface UpdatedScreen {
  readonly lines: number;
  readonly columns: number;
  readonly curscr: Sheet;
  readonly newscr: Sheet;
  readonly glyphs: GlyphTable;
  readonly palette: PairColors;
  readonly terminal: Terminal;
}

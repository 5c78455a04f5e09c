import type { IBufferCell } from "@xterm/headless";
import * as cell from "../../src/curses/cells/cell.js";
import { acsToUnicode } from "../../src/curses/cells/line-drawing.js";
import * as A from "../../src/curses/constants/attributes.js";
import type { Screen } from "../../src/curses/screen/screen.js";
import { nearestColor } from "../../src/curses/update/nearest-color.js";
import type { Emulator } from "./emulator.js";

function colorName(color: number): string {
  const value = color & cell.COLOR_VALUE;
  if ((color & cell.COLOR_KIND) === cell.COLOR_RGB) return `#${value.toString(16)}`;
  return (color & cell.COLOR_KIND) === cell.COLOR_INDEXED ? String(value) : "default";
}

function describe(text: string, modes: Record<string, unknown>, ink: string, paper: string) {
  const on = Object.keys(modes).filter((mode) => modes[mode]);
  // Nothing but the background shows on a plain blank.
  if (text === " " && !modes.underline && !modes.inverse && !modes.strike) return `" " on ${paper}`;
  return `"${text}" ${on.join(" ")} ${ink} on ${paper}`;
}

/** What the entry and the features say that a cell should look like. */
function expected(screen: Screen, row: Int32Array, at: number, text: string): string {
  const { entry, features } = screen.terminal;
  const [style, foreground, background] = row.subarray(at + 1, at + cell.CELL_WORDS);
  const pair = style & cell.STYLE_PAIR;
  const [ink, paper] = [
    foreground & cell.COLOR_BITS || screen.palette.foregroundOf(pair),
    background || screen.palette.backgroundOf(pair),
  ].map((color) => colorName(nearestColor(color, features.colors)));
  const barred = ink !== "default" || paper !== "default" ? Math.max(entry.number("ncv"), 0) : 0;
  const has = (attribute: number, capability: string) =>
    style & attribute & ~(barred << 16) && entry.string(capability) !== undefined;
  const modes = {
    bold: has(A.A_BOLD, "bold"),
    dim: has(A.A_DIM, "dim"),
    italic: has(A.A_ITALIC, "sitm"),
    underline: has(A.A_UNDERLINE, "smul"),
    blink: has(A.A_BLINK, "blink"),
    inverse: has(A.A_REVERSE, "rev") || has(A.A_STANDOUT, "smso"),
    invisible: has(A.A_INVIS, "invis"),
    strike: foreground & cell.STRIKETHROUGH && features.strikethrough,
  };
  return describe(text, modes, ink, paper);
}

function actual(shown: IBufferCell, text: string, isLink: boolean, isUnderlined: boolean): string {
  const name = (isRgb: boolean, isDefault: boolean, value: number) =>
    isDefault ? "default" : colorName((isRgb ? cell.COLOR_RGB : cell.COLOR_INDEXED) | value);
  const modes = {
    bold: shown.isBold(),
    dim: shown.isDim(),
    italic: shown.isItalic(),
    // The emulator underlines every link.
    underline: isLink ? isUnderlined : shown.isUnderline(),
    blink: shown.isBlink(),
    inverse: shown.isInverse(),
    invisible: shown.isInvisible(),
    strike: shown.isStrikethrough(),
  };
  const ink = name(shown.isFgRGB(), shown.isFgDefault(), shown.getFgColor());
  const paper = name(shown.isBgRGB(), shown.isBgDefault(), shown.getBgColor());
  return describe(text, modes, ink, paper);
}

function rowDifferences(emulator: Emulator, screen: Screen, y: number, top: number): string[] {
  const row = screen.curscr.grid.read(y);
  const differences = [];
  for (let x = 0; x < screen.columns; x++) {
    const at = x * cell.CELL_WORDS;
    const shown = emulator.cell(top + y, x);
    if (shown === undefined) return [`row ${y} is off the terminal`];
    let text = screen.glyphs.textOf(row[at]);
    if (row[at + cell.STYLE] & A.A_ALTCHARSET && text.length === 1) {
      text = String.fromCodePoint(acsToUnicode(text.charCodeAt(0)));
    }
    let chars = shown.getChars() || " ";
    if (row[at] & cell.WIDE_TAIL) {
      // The emulator may draw a cluster narrower than we do, or part by part.
      if (shown.getWidth() === 0 || (chars !== " " && text.includes([...chars][0]))) continue;
      text = " ";
    } else if ([...text].length > 1 && chars.codePointAt(0) === text.codePointAt(0)) {
      if (text.startsWith(chars) || row[at] & cell.WIDE_HEAD) chars = text;
    }
    const wanted = expected(screen, row, at, text);
    const isLink = screen.terminal.features.links && screen.glyphs.linkOf(row[at]) !== "";
    const got = actual(shown, chars, isLink, wanted.includes("underline"));
    if (wanted !== got) differences.push(`${y},${x}: wanted ${wanted}, got ${got}`);
  }
  return differences;
}

/**
 * Where a UTF-8 terminal differs from `curscr`, or that from `newscr`, styles included: at most
 * ten lines, and none if all is well. `top` is the terminal row where an inline screen starts.
 */
export async function screenDifferences(emulator: Emulator, screen: Screen, top = 0) {
  await emulator.settled();
  const differences: string[] = [];
  for (let y = 0; y < screen.lines && differences.length < 10; y++) {
    const wanted = screen.newscr.grid.read(y);
    if (screen.curscr.grid.read(y).some((word, at) => word !== wanted[at])) {
      differences.push(`row ${y} of curscr is not that of newscr`);
    }
    differences.push(...rowDifferences(emulator, screen, y, top));
  }
  return differences.slice(0, 10);
}

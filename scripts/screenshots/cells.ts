import type { IBufferCell, Terminal } from "@xterm/headless";

export const BACKGROUND = "#16181d";
const FOREGROUND = "#d7dae0";
const BASIC = (
  "#16181d #e06c75 #98c379 #e5c07b #61afef #c678dd #56b6c2 #d7dae0 " +
  "#6b7280 #ff7b86 #b1e18b #efcb8b #7fc4ff #de8ef5 #63d4e0 #ffffff"
).split(" ");

/** A cell as the eye sees it: reverse video and dimming are already in its colours. */
export interface Cell {
  /** "" for the right half of a wide character. */
  readonly text: string;
  readonly color: string;
  readonly background: string;
  /** SVG attributes for bold and italic. */
  readonly font: string;
  readonly isUnderlined: boolean;
}

const hex = (channels: number[]): string => `#${Buffer.from(channels).toString("hex")}`;
const channelsOf = (color: string): number[] => [...Buffer.from(color.slice(1), "hex")];

function paletteColor(index: number): string {
  if (index < 16) return BASIC[index];
  if (index >= 232) return hex(Array(3).fill(8 + 10 * (index - 232)));
  const levels = [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6);
  return hex(levels.map((level) => level && 55 + 40 * level));
}

function colorOf(value: number, isDirect: boolean, usual: string): string {
  if (value < 0) return usual;
  return isDirect ? hex([value >> 16, value >> 8, value]) : paletteColor(value);
}

function dimmed(color: string, background: string): string {
  const behind = channelsOf(background);
  return hex(channelsOf(color).map((channel, i) => 0.6 * channel + 0.4 * behind[i]));
}

function readCell(cell: IBufferCell): Cell {
  const colors = [
    colorOf(cell.getFgColor(), cell.isFgRGB(), FOREGROUND),
    colorOf(cell.getBgColor(), cell.isBgRGB(), BACKGROUND),
  ];
  const [color, background] = cell.isInverse() ? colors.reverse() : colors;
  const font = [
    cell.isBold() ? ' font-weight="bold"' : "",
    cell.isItalic() ? ' font-style="italic"' : "",
  ].join("");
  return {
    text: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
    color: cell.isDim() ? dimmed(color, background) : color,
    background,
    font,
    isUnderlined: cell.isUnderline() !== 0,
  };
}

/** The rows of the screen that `terminal` shows. */
export function readCells({ rows, cols, buffer: { active } }: Terminal): Cell[][] {
  return Array.from({ length: rows }, (_, y) => {
    const line = active.getLine(active.baseY + y);
    return Array.from({ length: cols }, (_, x) =>
      readCell(line?.getCell(x) ?? active.getNullCell()),
    );
  });
}

/** A cell's size in pixels. The width is what a 15 px monospaced font usually has. */
export const CELL_WIDTH = 9;
export const CELL_HEIGHT = 18;

/** The characters of each weight of line, in the order of `ARMS`. */
const WEIGHTS = { single: "─│┌┐└┘├┤┬┴┼", bold: "━┃┏┓┗┛┣┫┳┻╋", double: "═║╔╗╚╝╠╣╦╩╬" };
/** Strokes from one side of a cell, through its middle, to another. */
const ARMS = ["lr", "ud", "rd", "ld", "ur", "ul", "ud ur", "ud ul", "lr ld", "lr ul", "lr ud"];
const ROUND = "╭╮╰╯";

export interface Line {
  readonly weight: keyof typeof WEIGHTS;
  readonly path: string;
}

/** A box-drawing character as a path that reaches the cell's edges, which a font's may not. */
export function lineOf(character: string, y: number, x: number): Line | undefined {
  const [top, left] = [y * CELL_HEIGHT, x * CELL_WIDTH];
  // Half a pixel in, so that a line one pixel wide is sharp.
  const [middleY, middleX] = [top + CELL_HEIGHT / 2 - 0.5, left + CELL_WIDTH / 2];
  const middle = `${middleX} ${middleY}`;
  const side: Record<string, string> = {
    u: `${middleX} ${top}`,
    d: `${middleX} ${top + CELL_HEIGHT}`,
    l: `${left} ${middleY}`,
    r: `${left + CELL_WIDTH} ${middleY}`,
  };
  if (ROUND.includes(character)) {
    const [from, to] = ARMS[2 + ROUND.indexOf(character)];
    return { weight: "single", path: `M${side[from]}Q${middle} ${side[to]}` };
  }
  for (const [weight, characters] of Object.entries(WEIGHTS)) {
    const strokes = ARMS[characters.indexOf(character)]?.split(" ");
    const path = strokes?.map(([from, to]) => `M${side[from]} ${middle} ${side[to]}`).join("");
    if (path) return { weight: weight as Line["weight"], path };
  }
}

/** The part of a cell that a block character fills, in eighths: top, left, height and width. */
function eighthsOf(character: string): number[] | undefined {
  const rising = "▁▂▃▄▅▆▇█".indexOf(character) + 1;
  const widening = "▏▎▍▌▋▊▉".indexOf(character) + 1;
  if (rising > 0) return [8 - rising, 0, rising, 8];
  if (widening > 0) return [0, 0, 8, widening];
  return { "▀": [0, 0, 4, 8], "▐": [0, 4, 8, 4] }[character];
}

/** `count` of one block character in a row, as a path to fill. */
export function blockOf(character: string, y: number, x: number, count = 1): string | undefined {
  const eighths = eighthsOf(character);
  if (eighths === undefined) return undefined;
  const [top, left, height, width] = eighths.map((part) => part / 8);
  const across = (count - 1 + width) * CELL_WIDTH;
  const corner = `${(x + left) * CELL_WIDTH} ${(y + top) * CELL_HEIGHT}`;
  return `M${corner}h${across}v${height * CELL_HEIGHT}h${-across}z`;
}

export const UP = 1;
export const RIGHT = 2;
export const DOWN = 4;
export const LEFT = 8;
export const VERTICAL = UP | DOWN;
export const HORIZONTAL = LEFT | RIGHT;

/** The arms of each character in a row of `FAMILIES`. */
const SHAPES = [
  DOWN | RIGHT,
  DOWN | HORIZONTAL,
  DOWN | LEFT,
  VERTICAL | RIGHT,
  VERTICAL | HORIZONTAL,
  VERTICAL | LEFT,
  UP | RIGHT,
  UP | HORIZONTAL,
  UP | LEFT,
  HORIZONTAL,
  VERTICAL,
];
const FAMILIES = [
  "┌┬┐├┼┤└┴┘─│",
  "┏┳┓┣╋┫┗┻┛━┃",
  "╔╦╗╠╬╣╚╩╝═║",
  "┍┯┑┝┿┥┕┷┙━│",
  "┎┰┒┠╂┨┖┸┚─┃",
  "╒╤╕╞╪╡╘╧╛═│",
  "╓╥╖╟╫╢╙╨╜─║",
  "+++++++++-|",
  "╭┬╮├┼┤╰┴╯─│",
];
const ACROSS = SHAPES.indexOf(HORIZONTAL);
const DOWNWARD = SHAPES.indexOf(VERTICAL);

/** What `glyph` becomes when the line drawn with `line` runs into it along `arms`. */
export function junction(glyph: string, line: string, arms: number): string {
  const own = FAMILIES.find((family) => family.includes(glyph));
  const isHorizontal = (arms & HORIZONTAL) !== 0;
  const [along, other] = isHorizontal ? [ACROSS, DOWNWARD] : [DOWNWARD, ACROSS];
  if (own === undefined || !FAMILIES.some((family) => family[along] === line)) return glyph;
  const ownArms = SHAPES[own.indexOf(glyph)];
  // One character has one weight each way, so a line already running this way keeps its own.
  const hasSuchArms = (ownArms & (isHorizontal ? HORIZONTAL : VERTICAL)) !== 0;
  const wanted = hasSuchArms ? own[along] : line;
  const family =
    FAMILIES.find((each) => each[along] === wanted && each[other] === own[other]) ?? own;
  return (ownArms | arms) === ownArms ? glyph : family[SHAPES.indexOf(ownArms | arms)];
}

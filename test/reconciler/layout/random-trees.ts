import type { Length, Margin } from "../../../src/reconciler/layout/style.js";
import type { Random } from "../../support/random.js";
import type { Sketch, Style } from "./trees.js";

const ALIGNMENTS = ["stretch", "flex-start", "center", "flex-end"] as const;
const JUSTIFICATIONS = [
  "flex-start",
  "center",
  "flex-end",
  "space-between",
  "space-around",
  "space-evenly",
] as const;
const SIDES = ["Top", "Right", "Bottom", "Left"] as const;

/** A style with any of the props, each about as often as `density` says (1 is a busy style). */
export function randomStyle(random: Random, density: number): Style {
  const { int, pick } = random;
  const style: Style = {};
  const maybe = <Key extends keyof Style>(key: Key, odds: number, value: Style[Key]): void => {
    if (random.chance(odds * density)) style[key] = value;
  };
  const length = (max: number): Length => (random.chance(0.25) ? `${int(0, 100)}%` : int(0, max));
  const margin = (): Margin => (random.chance(0.2) ? "auto" : int(-1, 3));

  maybe("display", 0.04, "none");
  maybe("position", 0.1, "absolute");
  for (const side of ["top", "right", "bottom", "left"] as const) {
    maybe(side, style.position ? 0.4 : 0.02, length(5));
  }
  maybe("flexDirection", 0.7, pick(["row", "row", "row", "row-reverse", "column-reverse"]));
  maybe("flexWrap", 0.2, pick(["wrap", "wrap", "wrap-reverse"]));
  maybe("flexGrow", 0.35, pick([1, 1, 1, 2, 3, 0.5]));
  maybe("flexShrink", 0.15, pick([0, 0, 1, 2, 0.5]));
  maybe("flexBasis", 0.15, length(15));
  maybe("width", 0.3, length(30));
  maybe("height", 0.3, length(15));
  maybe("minWidth", 0.1, length(15));
  maybe("minHeight", 0.1, length(8));
  maybe("maxWidth", 0.1, length(40));
  maybe("maxHeight", 0.1, length(20));
  maybe("justifyContent", 0.3, pick(JUSTIFICATIONS));
  maybe("alignItems", 0.25, pick(ALIGNMENTS));
  maybe("alignSelf", 0.15, pick(ALIGNMENTS));
  maybe("alignContent", style.flexWrap ? 0.7 : 0.05, pick([...JUSTIFICATIONS, "stretch"]));
  maybe("rowGap", 0.2, int(1, 2));
  maybe("columnGap", 0.2, int(1, 3));
  for (const side of SIDES) {
    maybe(`margin${side}`, 0.1, margin());
    maybe(`padding${side}`, 0.12, int(1, 2));
    maybe(`border${side}`, 0.12, 1);
  }
  return style;
}

export function randomText(random: Random): string {
  return "x".repeat(random.chance(0.75) ? random.int(0, 12) : random.int(13, 90));
}

export function randomSketch(random: Random, depth: number, density: number): Sketch {
  const style = randomStyle(random, density);
  if (depth > 0 && random.chance(0.65))
    return { style, children: randomChildren(random, depth, density) };
  return random.chance(0.7)
    ? { style, text: randomText(random), children: [] }
    : { style, children: [] };
}

/** A container of up to `depth` further levels, from nearly plain to crowded with props. */
export function randomTree(random: Random, depth: number): Sketch {
  const density = random.pick([0.2, 0.5, 1]);
  const { display: _display, ...style } = randomStyle(random, density);
  return { style, children: randomChildren(random, depth, density) };
}

function randomChildren(random: Random, depth: number, density: number): Sketch[] {
  return Array.from({ length: random.int(1, 4) }, () => randomSketch(random, depth - 1, density));
}

import { createElement, type ReactNode } from "react";
import { type Random, seeded } from "../support/random.js";
import type { Ink } from "./both.js";

type Props = Record<string, unknown>;
export interface Tree {
  type: "Box" | "Text" | "Transform" | "Newline" | "Spacer";
  key?: string;
  props: Props;
  children: (Tree | string)[];
}

const WORDS =
  "a,to,ink,word,hello,curses,terminal,wraps,x-y,internationalisation,42,é,日本語,한글,😀".split(
    ",",
  );
const COLORS = [
  "red",
  "green",
  "blue",
  "gray",
  "cyanBright",
  "#f80",
  "#336699",
  "rgb(1, 2, 3)",
  "ansi256(208)",
];
const BORDERS = "single double round bold singleDouble doubleSingle classic arrow".split(" ");
const SIDES = ["Top", "Right", "Bottom", "Left"];
const ALIGNMENTS = ["flex-start", "center", "flex-end", "stretch"];
const SPREADS = [
  "flex-start",
  "center",
  "flex-end",
  "space-between",
  "space-around",
  "space-evenly",
];
const WRAPS = ["wrap", "hard", "truncate", "truncate-start", "truncate-middle", "truncate-end"];
const TRANSFORMS = [
  (line: string) => `[${line}]`,
  (line: string, index: number) => `${index}${line}`,
  (line: string) => `\x1b[4m${line}\x1b[24m`,
];

/** Each prop of a box, with the chance that it is given and a way to pick its value. */
function boxProps({ int, pick, chance }: Random): [chance: number, name: string, value: unknown][] {
  const percent = () => `${pick([10, 25, 33, 50, 75, 100])}%`;
  const size = (most: number) => (chance(0.3) ? percent() : int(0, most));
  const side = () => pick(["", "X", "Y", ...SIDES]);
  return [
    [
      0.55,
      "flexDirection",
      pick(["column", "column", "column", "row", "row-reverse", "column-reverse"]),
    ],
    [0.3, "width", size(40)],
    [0.15, "height", size(10)],
    [0.07, "minWidth", int(0, 20)],
    [0.05, "minHeight", size(6)],
    [0.06, "maxWidth", int(1, 30)],
    [0.04, "maxHeight", size(8)],
    [0.2, "flexGrow", pick([1, 1, 2, 0.5])],
    [0.12, "flexShrink", pick([0, 0, 2])],
    [0.07, "flexBasis", size(20)],
    [0.08, "flexWrap", pick(["wrap", "wrap", "wrap-reverse"])],
    [0.2, "justifyContent", pick(SPREADS)],
    [0.2, "alignItems", pick([...ALIGNMENTS, "baseline"])],
    [0.1, "alignSelf", pick([...ALIGNMENTS, "baseline"])],
    [0.06, "alignContent", pick([...SPREADS, "stretch"])],
    [0.15, pick(["gap", "rowGap", "columnGap"]), int(0, 3)],
    [0.25, `padding${side()}`, int(0, 2)],
    [0.25, `margin${side()}`, int(-1, 3)],
    [0.07, "position", pick(["absolute", "absolute", "static"])],
    [0.07, pick(SIDES).toLowerCase(), chance(0.2) ? percent() : int(-2, 4)],
    [0.02, "aspectRatio", pick([1, 2, 3.5])],
    [0.02, "display", "none"],
    [0.1, pick(["overflow", "overflowX", "overflowY"]), "hidden"],
    [0.03, pick(["contentOffsetX", "contentOffsetY"]), int(-1, 3)],
    [0.3, "borderStyle", pick(BORDERS)],
    [0.15, `border${pick(SIDES)}`, false],
    [0.3, `border${pick(["", ...SIDES])}Color`, pick(COLORS)],
    [0.1, `border${pick(["", ...SIDES])}DimColor`, true],
    [0.1, `border${pick(["", ...SIDES])}BackgroundColor`, pick(COLORS)],
    [0.1, "backgroundColor", pick(COLORS)],
  ];
}

function someOf(random: Random, choices: [number, string, unknown][]): Props {
  return Object.fromEntries(choices.filter(([odds]) => random.chance(odds)).map((c) => c.slice(1)));
}

function randomString({ int, pick, chance }: Random): string {
  const words = Array.from({ length: int(0, chance(0.3) ? 12 : 3) }, () =>
    chance(0.04) ? `\x1b[35m${pick(WORDS)}\x1b[39m` : pick(WORDS),
  );
  return words.map((word, at) => (at ? pick([..."        \n\t", "  "]) : "") + word).join("");
}

export function randomText(random: Random, depth: number): Tree {
  const { int, pick, chance } = random;
  const children = Array.from({ length: chance(0.7) ? 1 : int(0, 3) }, (): Tree | string => {
    if (depth > 0 && chance(0.2)) return randomText(random, depth - 1);
    return chance(0.03) ? { type: "Newline", props: {}, children: [] } : randomString(random);
  });
  if (chance(0.05)) return { type: "Transform", props: { transform: pick(TRANSFORMS) }, children };
  const switches = ["bold", "dimColor", "italic", "underline", "strikethrough", "inverse"];
  const props = someOf(random, [
    [0.3, "color", pick(COLORS)],
    [0.1, "backgroundColor", pick(COLORS)],
    [0.2, pick(switches), true],
    [0.1, pick(switches), true],
    [0.25, "wrap", pick(WRAPS)],
  ]);
  return { type: "Text", props, children };
}

export function randomBox(random: Random, depth: number): Tree {
  const children = Array.from({ length: random.int(depth > 2 ? 1 : 0, 4) }, (): Tree => {
    if (random.chance(0.04)) return { type: "Spacer", props: {}, children: [] };
    return depth > 0 && random.chance(0.5) ? randomBox(random, depth - 1) : randomText(random, 2);
  });
  return { type: "Box", props: someOf(random, boxProps(random)), children };
}

/** A random box in which about half of the boxes are columns of texts, as in most apps. */
export function randomColumns(random: Random): Tree {
  const recast = (tree: Tree | string): void => {
    if (typeof tree === "string" || tree.type !== "Box") return;
    if (random.chance(0.5)) {
      for (const child of tree.children) recast(child);
      return;
    }
    tree.props.flexDirection = "column";
    tree.children = Array.from({ length: random.int(1, 6) }, () => randomText(random, 1));
  };
  const tree = randomBox(random, 2);
  for (const child of tree.children) recast(child);
  return tree;
}

export function randomCase(seed: number): { tree: Tree; columns: number } {
  const random = seeded(seed);
  return { columns: random.pick([20, 40, 61, 80, 100]), tree: randomBox(random, 3) };
}

export function toElement(api: Ink, tree: Tree | string): ReactNode {
  if (typeof tree === "string") return tree;
  const children = tree.children.map((child) => toElement(api, child));
  return createElement(api[tree.type] as never, { ...tree.props, key: tree.key }, ...children);
}

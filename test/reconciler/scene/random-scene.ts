import { Activity, createElement, type ReactNode } from "react";
import { Box, Column, HLine, Pad, Row, Scrollbar, Text, VLine, Window } from "react-curses";
import { box, getmaxyx, mvwaddstr } from "react-curses/curses";
import { readCell } from "../../../src/curses/host.js";
import type { Random } from "../../support/random.js";

type Props = Record<string, unknown>;
type Choices = Record<string, readonly unknown[]>;

/** A tree as plain data. A change copies the path to it, so React skips all the rest. */
export interface Model {
  readonly id: number;
  readonly type: string;
  readonly props: Props;
  readonly children: readonly (Model | string)[];
}

const WORDS = [
  "a",
  "to",
  "sea",
  "quiet",
  "lantern",
  "日本語",
  "é",
  "e\u0301",
  "\n",
  "\t",
  "\x1b[2J",
  " ",
  "",
];
const DRAWINGS = ["one", "二つ", "three"].map((text) => (win: never) => {
  box(win, 0, 0);
  mvwaddstr(win, 1, 0, `${text} ${getmaxyx(win)}`);
});

const STYLE: Choices = {
  color: ["red", 208, "#336699"],
  backgroundColor: ["blue", "#102030"],
  bold: [true, false],
  inverse: [true, false],
  underline: [true],
};
const LAYOUT: Choices = {
  width: [0, 1, 3, 8, 15, "50%", 50],
  height: [0, 1, 2, 4, 7, "50%"],
  flexGrow: [1, 2],
  flexShrink: [0, 1],
  padding: [1],
  marginTop: [1, -1, "auto"],
  marginLeft: [1, -1, 3],
  alignSelf: ["center", "flex-end", "flex-start"],
  display: ["flex", "flex", "none"],
  position: ["relative", "absolute"],
  left: [2, -1],
  top: [1, -1],
};
const CONTAINER: Choices = {
  ...STYLE,
  ...LAYOUT,
  overflow: ["visible", "visible", "hidden"],
  overflowY: ["visible"],
  aspectRatio: [2],
  flexDirection: ["row", "column", "column-reverse"],
  flexWrap: ["wrap"],
  justifyContent: ["center", "space-between"],
  gap: [1],
};
const LINE: Choices = { ...STYLE, length: [2, 5], lineStyle: ["double", "bold"], join: [false] };
const BAR: Choices = {
  scrollThumb: [{ ch: "#" }, { color: "red" }],
  scrollTrack: [{ bold: true }],
};
const CHOICES: Record<string, Choices> = {
  Text: {
    ...STYLE,
    ...LAYOUT,
    wrap: ["wrap", "hard", "truncate", "truncate-middle", "truncate-start"],
    textAlign: ["center", "right"],
    href: ["https://example.com/a"],
  },
  Row: CONTAINER,
  Column: CONTAINER,
  Box: {
    ...CONTAINER,
    borderStyle: ["double", "round", "none"],
    borderLeft: [false],
    borderColor: ["green"],
    title: ["t", "a long 題"],
  },
  HLine: LINE,
  VLine: LINE,
  Scrollbar: {
    ...STYLE,
    ...BAR,
    height: [1, 4],
    scrollY: [2, 50],
    maxScrollY: [3, 9],
    pageSize: [1],
  },
  Window: {
    ...CONTAINER,
    y: [-2, 0, 1, 3, 9, "center"],
    x: [-3, 0, 1, 6, 27, "center"],
    zIndex: [-1, 1, 2],
    derived: [true],
    draw: DRAWINGS,
  },
  Pad: {
    ...CONTAINER,
    scrollY: [0, 1, 2, 3, 50],
    scrollX: [0, 1, 2, 50],
    contentHeight: [12],
    contentWidth: [40, "100%"],
    scrollbar: [true],
    ...BAR,
    draw: DRAWINGS,
  },
  Activity: { mode: ["hidden", "visible"] },
};
const TYPES = [...Object.keys(CHOICES), "Text", "Text", "Box", "Window", "Pad"];
const FAVOURITES = ["y", "x", "scrollY", "scrollX", "maxScrollY", "height", "derived", "mode"];

const isLeaf = (type: string) => type.endsWith("Line") || type === "Scrollbar";

let nextId = 0;

function randomText(random: Random) {
  return Array.from({ length: random.int(1, 5) }, () => random.pick(WORDS)).join(" ");
}

function changeProp(random: Random, type: string, props: Props): Props {
  const names = Object.keys(CHOICES[type]);
  const name = random.pick([
    ...names,
    ...FAVOURITES.filter((each) => names.includes(each)).flatMap((each) => [each, each]),
  ]);
  return { ...props, [name]: random.chance(0.25) ? undefined : random.pick(CHOICES[type][name]) };
}

function randomChild(random: Random, parent: string, depth: number): Model | string {
  if (random.chance(parent === "Text" ? 0.7 : 0.12) || depth < 0) return randomText(random);
  return randomModel(random, depth, parent === "Text" ? "Text" : random.pick(TYPES));
}

export function randomModel(random: Random, depth: number, type = "Column"): Model {
  let props: Props = {};
  for (let count = random.int(0, 4); count > 0; count--) props = changeProp(random, type, props);
  const length = isLeaf(type) ? 0 : random.int(1, 4);
  const children = Array.from({ length }, () => randomChild(random, type, depth - 1));
  return { id: nextId++, type, props, children };
}

/** Changes one prop, text or child somewhere in the tree. */
export function mutate(random: Random, model: Model): Model {
  const children = [...model.children];
  const index = random.int(0, Math.max(0, children.length - 1));
  const child = children[index];
  if (typeof child === "object" && random.chance(0.7)) children[index] = mutate(random, child);
  else if (isLeaf(model.type) || random.chance(0.5)) {
    return { ...model, props: changeProp(random, model.type, model.props) };
  } else if (typeof child === "string" && random.chance(0.6)) children[index] = randomText(random);
  else if (random.chance(0.3)) children.splice(index, 1);
  else if (random.chance(0.4))
    children.splice(random.int(0, index), 0, ...children.splice(index, 1));
  else children.splice(index, 0, randomChild(random, model.type, 1));
  return { ...model, children };
}

const ELEMENTS = { Activity, Box, Column, HLine, Pad, Row, Scrollbar, Text, VLine, Window };
const rendered = new WeakMap<Model, ReactNode>();

export function toElement(model: Model | string): ReactNode {
  if (typeof model === "string") return model;
  if (!rendered.has(model)) {
    const { id, type, props, children } = model;
    const component = ELEMENTS[type as "Box"];
    const content = children.length === 0 ? undefined : children.map(toElement);
    // A pad that is left to itself remembers where it was, which a first render cannot know.
    const scroll = type === "Pad" && { scrollY: props.scrollY ?? 0, scrollX: props.scrollX ?? 0 };
    rendered.set(
      model,
      createElement(component as never, { ...props, ...scroll, key: id }, content),
    );
  }
  return rendered.get(model);
}

export function cellsOf(screen: Parameters<typeof readCell>[0]) {
  return Array.from({ length: screen.lines }, (_, y) =>
    Array.from({ length: screen.columns }, (_, x) =>
      Object.values(readCell(screen, y, x)).join(),
    ).join(" | "),
  );
}

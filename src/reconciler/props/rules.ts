import { type Color, limits, newpen, textWidth } from "../../curses/host.js";
import type { AnyProps } from "./types.js";

/** What a prop bears on, so that an update redoes only that. */
export const LAYOUT = 1;
export const LOOK = 2;
/** What the element itself draws, or where its window goes. */
export const CONTENT = 4;
export const EVENTS = 8;
/** Nothing has to be redone: a screen reader's lines are read afresh for each frame. */
const SPEECH = 0;

/** What a prop may be. */
export interface Rule {
  /** Ends the error message, as in "a string". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  /** Refuses `undefined` and `null` too. Default: false. */
  readonly isRequired?: boolean;
}

const isBetween = (value: unknown, min: number, max: number): boolean =>
  typeof value === "number" && value >= min && value <= max;
const isPercentage = (value: unknown): boolean =>
  typeof value === "string" && /^\d{1,6}(\.\d+)?%$/.test(value);
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object";

const ofType = (type: string): Rule => ({
  expected: `a ${type}`,
  accepts: (value) => typeof value === type,
});
const oneOf = (...choices: string[]): Rule => ({
  expected: choices.map((choice) => `"${choice}"`).join(", "),
  accepts: (value) => choices.includes(value as string),
});
const either = (a: Rule, b: Rule): Rule => ({
  expected: `${a.expected} or ${b.expected}`,
  accepts: (value) => a.accepts(value) || b.accepts(value),
});
const numberFrom = (min: number, max: number): Rule => ({
  expected: `a number from ${min} to ${max}`,
  accepts: (value) => isBetween(value, min, max),
});

// Any value will do for a switch, as in a condition: `bold={count && true}` is no mistake.
const anything: Rule = { expected: "anything", accepts: () => true };
const anyNumber: Rule = {
  expected: "a number",
  accepts: (value) => isBetween(value, -Infinity, Infinity),
};
const handler = ofType("function");
const percentage: Rule = { expected: "a percentage", accepts: isPercentage };
const cells = numberFrom(0, limits.MAX_LINES);
const signedCells = numberFrom(-limits.MAX_LINES, limits.MAX_LINES);
const rows = either(cells, percentage);
const columns = either(numberFrom(0, limits.MAX_COLUMNS), percentage);
const auto = oneOf("auto");
const factor = numberFrom(0, 1e15);
const alignments = ["flex-start", "center", "flex-end"];
const distributions = [...alignments, "space-between", "space-around", "space-evenly"];
const lineStyles = ["single", "double", "round", "bold", "ascii", "classic"];
const color: Rule = {
  expected: 'a colour such as "red", 208, "#336699" or "rgb(51, 102, 153)"',
  accepts: (value) => newpen({ color: value as Color }) !== null,
};
const lineCharacter: Rule = {
  expected: "a chtype or a character one column wide",
  accepts: (value) =>
    typeof value === "string" ? textWidth(value) === 1 : Number.isInteger(value),
};
const borderParts = "topLeft top topRight right bottomRight bottom bottomLeft left".split(" ");
const ownBorder: Rule = {
  expected: `an object of characters named ${borderParts.join(", ")}`,
  accepts: (value) =>
    isRecord(value) && borderParts.every((part) => lineCharacter.accepts(value[part])),
};
const scrollbarPart: Rule = {
  expected: "an object of style props, with perhaps a ch one column wide",
  accepts: (value) =>
    isRecord(value) && newpen(value) !== null && lineCharacter.accepts(value.ch ?? 0),
};
const cursor: Rule = {
  expected: 'whole numbers y and x, and perhaps a shape of "block", "underline" or "bar"',
  accepts: (value) =>
    isRecord(value) &&
    Number.isInteger(value.y) &&
    Number.isInteger(value.x) &&
    [undefined, "block", "underline", "bar"].includes(value.shape as string),
};

const borderProps = (suffix: string): string =>
  ["", "Top", "Right", "Bottom", "Left"].map((side) => `border${side}${suffix}`).join(" ");

const TABLE: [bearsOn: number, rule: Rule, names: string][] = [
  [LAYOUT, oneOf("flex", "none"), "display"],
  [LAYOUT, oneOf("relative", "absolute"), "position"],
  [LAYOUT, either(signedCells, percentage), "top left bottom right"],
  [LAYOUT, either(columns, auto), "width"],
  [LAYOUT, either(rows, auto), "height flexBasis"],
  [LAYOUT, columns, "minWidth contentWidth"],
  [LAYOUT, rows, "minHeight contentHeight length"],
  [LAYOUT, either(numberFrom(0, Infinity), percentage), "maxWidth maxHeight"],
  [LAYOUT, factor, "flexGrow flexShrink aspectRatio"],
  [LAYOUT, oneOf("hidden", "visible"), "overflowX overflowY"],
  // Any other value has always meant "hidden".
  [LAYOUT, anything, "overflow"],
  [LAYOUT, oneOf("row", "column", "row-reverse", "column-reverse"), "flexDirection"],
  [LAYOUT, oneOf("nowrap", "wrap", "wrap-reverse"), "flexWrap"],
  [LAYOUT, oneOf(...distributions), "justifyContent"],
  [LAYOUT, oneOf("stretch", ...distributions), "alignContent"],
  [LAYOUT, oneOf("stretch", ...alignments), "alignItems"],
  [LAYOUT, oneOf("auto", "stretch", ...alignments), "alignSelf"],
  [LAYOUT, either(signedCells, auto), "margin marginX marginY"],
  [LAYOUT, either(signedCells, auto), "marginTop marginRight marginBottom marginLeft"],
  [LAYOUT, cells, "padding paddingX paddingY gap rowGap columnGap"],
  [LAYOUT, cells, "paddingTop paddingRight paddingBottom paddingLeft"],
  [LAYOUT, anything, "scrollbar derived"],
  [LAYOUT | CONTENT, anything, "borderTop borderRight borderBottom borderLeft"],
  [
    LAYOUT | CONTENT,
    either(oneOf(...lineStyles, "singleDouble", "doubleSingle", "none"), ownBorder),
    "borderStyle",
  ],
  [LOOK, color, "color backgroundColor"],
  [LOOK, anything, "bold dim dimColor italic strikethrough inverse blink"],
  [
    LOOK,
    either(ofType("boolean"), oneOf("single", "double", "curly", "dotted", "dashed")),
    "underline",
  ],
  [LOOK, ofType("string"), "href"],
  [CONTENT, color, "titleColor"],
  [CONTENT, color, borderProps("Color")],
  [CONTENT, color, borderProps("BackgroundColor")],
  [CONTENT, anything, borderProps("DimColor")],
  [CONTENT, either(ofType("string"), anyNumber), "title"],
  [CONTENT, oneOf("left", "center", "right"), "titleAlign textAlign"],
  [CONTENT, lineCharacter, "ls rs ts bs tl tr bl br ch"],
  [CONTENT, oneOf(...lineStyles), "lineStyle"],
  [CONTENT, anything, "join ansi follow"],
  [
    CONTENT,
    oneOf("wrap", "hard", "truncate", "truncate-start", "truncate-middle", "truncate-end"),
    "wrap",
  ],
  [CONTENT, either(signedCells, oneOf("center")), "y x"],
  [CONTENT, anyNumber, "zIndex scrollY scrollX"],
  [CONTENT, numberFrom(0, Number.MAX_SAFE_INTEGER), "rowsAbove rowsBelow maxScrollY pageSize"],
  [LOOK, scrollbarPart, "scrollThumb scrollTrack"],
  [CONTENT, handler, "draw transform"],
  [EVENTS, handler, "onLayout onKey onPaste onScroll onWheel onClickOutside"],
  [EVENTS, handler, "onFocus onBlur onFocusWithin onSelectionWithin"],
  [EVENTS, handler, "onClick onDoubleClick onMouseDown onMouseUp onDrag"],
  [EVENTS, handler, "onMouseMove onMouseEnter onMouseLeave"],
  [EVENTS, anything, "focusable autoFocus trapFocus optionalMouse selectable selectionGroup"],
  [EVENTS, anything, "claimsCtrlC"],
  [EVENTS, cursor, "cursor"],
  [EVENTS, { expected: "an object such as { checked: true }", accepts: isRecord }, "aria-state"],
  [SPEECH, ofType("string"), "aria-label aria-role aria-description aria-valuetext"],
  [SPEECH, oneOf("off", "polite", "assertive"), "aria-live"],
  [SPEECH, numberFrom(0, Number.MAX_SAFE_INTEGER), "aria-caret"],
];

const RULES = new Map(
  TABLE.flatMap(([bearsOn, rule, names]) =>
    names.split(" ").map((name) => [name, { bearsOn, rule }] as const),
  ),
);

export const NO_PROPS: AnyProps = {};

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return "this array";
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

function checkProp(element: string, name: string, value: unknown, rule: Rule): void {
  if (value === undefined || value === null ? !rule.isRequired : rule.accepts(value)) return;
  throw new TypeError(
    `<${element}> cannot take ${describe(value)} for its ${name} prop: expected ${rule.expected}.`,
  );
}

/** A rule for each prop, or the name of the elements' prop whose rule it shares. */
export type PropRules = Readonly<Record<string, Rule | keyof AnyProps>>;

/**
 * Throws as the elements do, but in the name of a component of yours, for a prop that breaks its
 * rule. Props that `rules` leaves out are held to the elements' rules.
 */
export function validateProps(component: string, props: object, rules: PropRules = {}): void {
  const values = props as Record<string, unknown>;
  const check = (name: string): void => {
    const given = rules[name] ?? name;
    const rule = typeof given === "string" ? RULES.get(given)?.rule : given;
    if (rule !== undefined) checkProp(component, name, values[name], rule);
  };
  for (const name in props) check(name);
  // A rule may demand a prop that is missing.
  for (const name in rules) if (!(name in props)) check(name);
}

/** Checks the props that differ from `before`, and returns what they bear on. */
export function checkProps(element: string, before: AnyProps, after: AnyProps): number {
  const old: Record<string, unknown> = before;
  const next: Record<string, unknown> = after;
  let changes = 0;
  for (const name in next) {
    const value = next[name];
    if (name === "children" || value === old[name]) continue;
    const entry = RULES.get(name);
    if (entry === undefined) continue;
    checkProp(element, name, value, entry.rule);
    // With one handler in the place of another, the element listens as it did.
    if (entry.bearsOn === EVENTS && entry.rule === handler && value && old[name]) continue;
    changes |= entry.bearsOn;
  }
  for (const name in old) {
    if (next[name] === undefined && old[name] !== undefined)
      changes |= RULES.get(name)?.bearsOn ?? 0;
  }
  return changes;
}

import type { Field } from "../format/field.js";

/** One step of a parameterised string. Every step has the same shape, to keep the loop fast. */
export interface Step {
  /** The character that names the operator, or `TEXT`. A constant is always `{`. */
  readonly operator: string;
  /** A constant, the index of a parameter or a variable, or the step that `t` or `e` jumps to. */
  operand: number;
  /** The output of a `TEXT` step. */
  text: string;
  readonly field: Field | null;
}

export const TEXT = "";
/** Variables `a` to `z` have the indexes below this, and `A` to `Z` those from it on. */
export const FIRST_STATIC = 26;
const VARIABLES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** ncurses ignores a field with a width or a precision over this. */
const MAX_FIELD = 10_000;
const TOKEN = /([^%]+)|%((?::[-:]*|[# .\d])[-:# .\d]*)?(?:([pPg].)|'(.).?|\{(\d*).?|(.)|$)/gs;

function parseField(spec: string | undefined): Field | null {
  const match = /^([-# 0]*)(\d*)(?:\.(\d*))?$/.exec(spec?.replaceAll(":", "") ?? "none");
  if (match === null) return null;
  const width = Number(match[2]);
  const precision = match[3] === undefined ? -1 : Number(match[3]);
  return Math.max(width, precision) > MAX_FIELD ? null : { flags: match[1], width, precision };
}

function step(operator: string, operand = 0, text = "", field: Field | null = null): Step {
  return { operator, operand, text, field };
}

/** `%p1`, `%Pa` or `%gA`; null if no such parameter or variable exists. */
function namedStep([operator, name]: string): Step | null {
  const index = (operator === "p" ? "123456789" : VARIABLES).indexOf(name);
  return index < 0 ? null : step(operator, index);
}

function stepFor([, text, spec, named, character, digits, operator]: string[]): Step | null {
  if (text !== undefined || operator === "%") return step(TEXT, 0, text ?? "%");
  if (named !== undefined) return namedStep(named);
  if (character !== undefined) return step("{", character.charCodeAt(0));
  if (digits !== undefined) return step("{", Number(digits) | 0);
  return operator === undefined ? null : step(operator, 0, "", parseField(spec));
}

/** Points each `%t` past the next `%e` or `%;` of its level, and each `%e` past the next `%;`. */
function linkJumps(steps: Step[]): void {
  const outer: { tests: Step[]; elses: Step[] }[] = [];
  let level = { tests: [] as Step[], elses: [] as Step[] };
  const land = (jumps: Step[], target: number): void => {
    for (const jump of jumps.splice(0)) jump.operand = target;
  };
  steps.forEach((current, index) => {
    const { operator } = current;
    if (operator === "?") {
      outer.push(level);
      level = { tests: [], elses: [] };
    } else if (operator === "t") {
      current.operand = steps.length;
      level.tests.push(current);
    } else if (operator === "e") {
      current.operand = steps.length;
      land(level.tests, index + 1);
      level.elses.push(current);
    } else if (operator === ";") {
      land(level.tests, index + 1);
      land(level.elses, index + 1);
      level = outer.pop() ?? level;
    }
  });
}

/** Turns a parameterised string into steps. Every jump is forward, so every run ends. */
export function parseSteps(source: string): Step[] {
  const steps: Step[] = [];
  for (const token of source.matchAll(TOKEN)) {
    const next = stepFor(token);
    if (next !== null) steps.push(next);
  }
  linkJumps(steps);
  return steps;
}

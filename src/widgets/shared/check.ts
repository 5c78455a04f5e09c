/** What a prop may be. */
export interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly isRequired?: boolean;
}

export type Rules = Readonly<Record<string, Rule>>;

export const rule = (expected: string, accepts: Rule["accepts"]): Rule => ({ expected, accepts });
export const required = (optional: Rule): Rule => ({ ...optional, isRequired: true });

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const aString: Rule = rule("a string", (value) => typeof value === "string");
export const aBoolean: Rule = rule("true or false", (value) => typeof value === "boolean");
export const aNumber: Rule = rule("a number", (value) => typeof value === "number");
export const aFiniteNumber: Rule = rule("a finite number", Number.isFinite);
export const aFunction: Rule = rule("a function", (value) => typeof value === "function");
export const anArray: Rule = rule("an array", Array.isArray);

export const aWholeNumber = (least: number): Rule =>
  rule(
    `a whole number from ${least}`,
    (value) => Number.isInteger(value) && (value as number) >= least,
  );

export const anArrayOf = (things: string, accepts: Rule["accepts"]): Rule =>
  rule(`an array of ${things}`, (value) => Array.isArray(value) && value.every(accepts));

export const oneOf = (...choices: string[]): Rule =>
  rule(`one of ${choices.join(", ")}`, (value) => choices.includes(value as string));

function quote(value: unknown): string {
  if (Array.isArray(value)) return "this array";
  if (Object(value) === value) return `this ${typeof value}`;
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}

/** Throws, in the words that the elements use, unless `value` keeps to its rule or is left out. */
export function checkProp(widget: string, name: string, value: unknown, kind: Rule): void {
  if (value === undefined || value === null ? !kind.isRequired : kind.accepts(value)) return;
  throw new TypeError(
    `<${widget}> cannot take ${quote(value)} for its ${name} prop: expected ${kind.expected}.`,
  );
}

export function checkProps(widget: string, props: object, rules: Rules): void {
  for (const name in rules) checkProp(widget, name, Reflect.get(props, name), rules[name]);
}

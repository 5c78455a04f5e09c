import { implicitParameters, type Parameter, runSteps } from "./tparm-machine.js";
import { FIRST_STATIC, parseSteps } from "./tparm-parser.js";

/** A capability, ready to take its parameters. */
export type Expander = (...params: Parameter[]) => string;

const PADDING = /\$<(?:\d+\.?|\.)\d*[*/]*>/g;
/** Nearly every cursor motion: text around the first one or two parameters, in decimal. */
const DECIMAL_TEMPLATE = /^([^%]*)(?:(%i)([^%]*))?%p1%d([^%]*)(?:%p2%d([^%]*))?$/;

/** Takes out the delays, such as `$<5>`, that only a real serial terminal needs. */
export function stripPadding(source: string): string {
  return source.includes("$<") ? source.replace(PADDING, "") : source;
}

/** Somewhere to keep a terminal's variables `A` to `Z` between expansions. */
export function createStatics(): Int32Array {
  return new Int32Array(FIRST_STATIC);
}

/** Expands `source` once, with its padding marks kept. */
export function expand(source: string, params: readonly Parameter[], statics: Int32Array): string {
  const steps = parseSteps(source);
  return runSteps(steps, implicitParameters(steps), params, statics);
}

function compileTemplate([, lead, increments, gap = "", middle, tail]: string[]): Expander {
  const head = lead + gap;
  const base = increments === undefined ? 0 : 1;
  const decimal = (value: Parameter): number => (((value as number) | 0) + base) | 0;
  if (tail === undefined) return (first) => head + decimal(first) + middle;
  return (first, second) => head + decimal(first) + middle + decimal(second) + tail;
}

/**
 * Prepares a capability for output, with its padding dropped. Capabilities of one terminal that
 * talk to each other through variables `A` to `Z` must be given the same `statics`.
 */
export function compileCapability(source: string, statics?: Int32Array): Expander {
  const bare = stripPadding(source);
  const template = DECIMAL_TEMPLATE.exec(bare);
  if (template !== null) return compileTemplate(template);
  const steps = parseSteps(bare);
  const implicit = implicitParameters(steps);
  const variables = statics ?? createStatics();
  // A few entries work out the length of a delay, which is a mark only once expanded.
  if (bare.includes("$<")) {
    return (...params) => stripPadding(runSteps(steps, implicit, params, variables));
  }
  return (...params) => runSteps(steps, implicit, params, variables);
}

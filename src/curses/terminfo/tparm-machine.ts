import { formatInteger, formatString } from "../format/field.js";
import { FIRST_STATIC, type Step, TEXT } from "./tparm-parser.js";

/** A parameter of a capability. */
export type Parameter = number | string;

/** Expansion stops once it has made this many bytes. */
export const MAX_EXPANSION = 1 << 20;
/** As in ncurses, a push on to a full stack is lost, and a pop from an empty one gives 0. */
const STACK_SIZE = 20;

// A run never calls out, so every run can share one stack.
const stack: Parameter[] = [];
const dynamicVariables = new Int32Array(FIRST_STATIC);
let depth = 0;

function push(value: Parameter): void {
  if (depth < STACK_SIZE) stack[depth++] = value;
}

function popNumber(): number {
  const value = depth > 0 ? stack[--depth] : 0;
  return typeof value === "number" ? value : 0;
}

function popString(): string {
  const value = depth > 0 ? stack[--depth] : "";
  return typeof value === "string" ? value : "";
}

const BINARY_OPERATORS = new Map<string, (left: number, right: number) => number | boolean>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", Math.imul],
  // Dividing by zero gives a value that the caller's truncation turns into 0.
  ["/", (left, right) => left / right],
  ["m", (left, right) => left % right],
  ["&", (left, right) => left & right],
  ["|", (left, right) => left | right],
  ["^", (left, right) => left ^ right],
  ["=", (left, right) => left === right],
  ["<", (left, right) => left < right],
  [">", (left, right) => left > right],
  ["A", (left, right) => left !== 0 && right !== 0],
  ["O", (left, right) => left !== 0 || right !== 0],
]);

const PLAIN_FIELD = { flags: "", width: 0, precision: -1 };

/** From `implicitParameters`: the string pushes its own parameters, with `%p`. */
const EXPLICIT = -1;

/** How many parameters, at most two, a termcap-style string with no `%p` finds on the stack. */
export function implicitParameters(steps: Step[]): number {
  if (steps.some(({ operator }) => operator === "p")) return EXPLICIT;
  let count = 0;
  let level = 0;
  for (const { operator } of steps) {
    if (operator === "{" || operator === "g") level++;
    if (operator === TEXT) continue;
    const pops = "doxXcs".includes(operator) || BINARY_OPERATORS.has(operator);
    if ((pops || "l!~".includes(operator)) && level <= 0) count++;
    if (pops) level--;
  }
  return Math.min(count, 2);
}

function parameterAt(params: readonly Parameter[], index: number, increment: number): Parameter {
  const value = params[index];
  return typeof value === "string" ? value : ((value | 0) + (index < 2 ? increment : 0)) | 0;
}

/** Runs `steps`. `statics` holds the variables `A` to `Z`, which outlive the run. */
export function runSteps(
  steps: Step[],
  implicit: number,
  params: readonly Parameter[],
  statics: Int32Array,
): string {
  let output = "";
  let increment = 0;
  let hasVariables = false;
  depth = 0;
  for (let index = implicit - 1; index >= 0; index--) push(parameterAt(params, index, 0));
  for (let at = 0; at < steps.length && output.length < MAX_EXPANSION; ) {
    const { operator, operand, text, field } = steps[at++];
    switch (operator) {
      case TEXT:
        output += text;
        break;
      case "p":
        push(parameterAt(params, operand, increment));
        break;
      case "{":
        push(operand);
        break;
      case "d":
        output += field === null ? popNumber() : formatInteger(popNumber(), operator, field);
        break;
      case "t":
        if (popNumber() === 0) at = operand;
        break;
      case "e":
        at = operand;
        break;
      case "?":
      case ";":
        break;
      case "i":
        // As in ncurses, only the first counts, and it swaps two parameters that no `%p` pushed.
        for (let index = 0; increment === 0 && implicit !== EXPLICIT && index < 2; index++) {
          stack[index] = index < implicit ? parameterAt(params, index, 1) : 1;
        }
        increment = 1;
        break;
      case "c":
        // A C string cannot hold a zero byte, so ncurses sends 0x80 for it.
        output += String.fromCharCode((popNumber() || 0x80) & 0xff);
        break;
      case "o":
      case "x":
      case "X":
        output += formatInteger(popNumber() >>> 0, operator, field ?? PLAIN_FIELD);
        break;
      case "s":
        output += formatString(popString(), field ?? PLAIN_FIELD);
        break;
      case "l":
        push(popString().length);
        break;
      case "!":
        push(popNumber() === 0 ? 1 : 0);
        break;
      case "~":
        push(~popNumber());
        break;
      case "P":
      case "g": {
        if (!hasVariables) dynamicVariables.fill(0);
        hasVariables = true;
        const variables = operand < FIRST_STATIC ? dynamicVariables : statics;
        if (operator === "P") variables[operand % FIRST_STATIC] = popNumber();
        else push(variables[operand % FIRST_STATIC]);
        break;
      }
      default: {
        const operate = BINARY_OPERATORS.get(operator);
        if (operate === undefined) break;
        const right = popNumber();
        push(Number(operate(popNumber(), right)) | 0);
      }
    }
  }
  return output;
}

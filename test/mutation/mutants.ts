import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseAst } from "vitest/node";
import { seeded } from "../support/random.js";

const FOLDERS = ["events", "listeners", "nodes", "scene"]
  .map((name) => `src/reconciler/${name}`)
  .concat("src/widgets");

const SWAPS = {
  "===": "!==",
  "!==": "===",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "+": "-",
  "-": "+",
  "*": "/",
  "/": "*",
  "&&": "||",
  "||": "&&",
  "??": "&&",
};

/** One small bug: other text for an expression, or none for a statement. */
export interface Mutant {
  file: string;
  line: number;
  start: number;
  end: number;
  original: string;
  replacement: string | null;
}

/** The expressions or statements to replace for `node`, each with its replacement. */
function changesOf(node, textOf: (node) => string): [node: unknown, replacement: string | null][] {
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression": {
      const swap = SWAPS[node.operator];
      return swap ? [[node, `(${textOf(node.left)}) ${swap} (${textOf(node.right)})`]] : [];
    }
    case "UnaryExpression":
      return "!-".includes(node.operator) ? [[node, textOf(node.argument)]] : [];
    case "Literal":
      return typeof node.value === "boolean" ? [[node, `${!node.value}`]] : [];
    case "IfStatement":
    case "ConditionalExpression":
      return ["true", "false"].map((value) => [node.test, value]);
    case "MemberExpression": {
      const swap = { "Math.min": "Math.max", "Math.max": "Math.min" }[textOf(node)];
      return typeof swap === "string" ? [[node, swap]] : [];
    }
    case "ExpressionStatement":
      return node.directive || textOf(node).startsWith("super(") ? [] : [[node, null]];
    default:
      return [];
  }
}

function mutantsIn(file: string): Mutant[] {
  const source = readFileSync(file, "utf8");
  const textOf = ({ start, end }) => source.slice(start, end);
  const mutants: Mutant[] = [];
  const visit = (node) => {
    if (typeof node !== "object" || node === null || node.type === "TSLiteralType") return;
    for (const [{ start, end }, replacement] of changesOf(node, textOf)) {
      const line = source.slice(0, start).split("\n").length;
      mutants.push({ file, line, start, end, original: source.slice(start, end), replacement });
    }
    Object.values(node).forEach(visit);
  };
  visit(parseAst(source, { lang: file.endsWith("x") ? "tsx" : "ts" }));
  return mutants;
}

/** `count` of all the mutants, each as likely as any other, and how many there are in all. */
export function drawMutants(count: number, seed: number): [sample: Mutant[], total: number] {
  const all = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  )
    .filter((file) => /\.tsx?$/.test(file))
    .sort()
    .flatMap(mutantsIn);
  const total = all.length;
  const random = seeded(seed);
  const draw = () => all.splice(random.int(0, all.length - 1), 1)[0];
  return [Array.from({ length: Math.min(count, total) }, draw), total];
}

/** The source of `file` with all of its mutants in it, each behind a switch. */
export function withSwitches(source: string, file: string, mutants: Mutant[]): string {
  const inserts = mutants.flatMap(({ start, end, replacement, ...mutant }, id) => {
    if (mutant.file !== file) return [];
    const isOn = `globalThis.isMutantOn(${id})`;
    const [open, close] =
      replacement === null ? [`{ if (!${isOn}) `, " }"] : [`(${isOn} ? (${replacement}) : (`, "))"];
    // Where two meet, the outer one opens first and closes last.
    const size = end - start + (replacement === null ? 0.5 : 0);
    return [
      { at: start, rank: 1e9 - size, text: open },
      { at: end, rank: size, text: close },
    ];
  });
  return inserts
    .sort((a, b) => b.at - a.at || b.rank - a.rank)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), source);
}

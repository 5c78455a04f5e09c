import { type AnyNode, type Identifier, type Literal, parse } from "acorn";
import {
  isComponentName,
  isFunction,
  lastNameOf,
  makesComponent,
  namesAssignedLater,
  namesBoundBy,
  namesIn,
  nodesIn,
} from "./syntax.js";

/**
 * What a swap does with a statement at the top of a module:
 *
 * - component: makes it again, and React puts it in the old one's place.
 * - function: makes it again, which is harmless and keeps its line numbers true.
 * - constant: keeps its value, unless it is edited or rests on something that is.
 * - variable: the same, but functions assign to it, so all that uses it moves with it.
 * - action: never runs it again. To edit it, or what it rests on, takes a restart.
 */
export type Kind = "component" | "function" | "constant" | "variable" | "action";

export interface Statement {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  /** Its code, less what the compiler numbers. */
  readonly text: string;
  /** What it declares, or adds a property to. An unnamed default export is "default". */
  readonly names: readonly string[];
  readonly mentions: readonly string[];
  /** How it is exported, where the `export` is part of it. */
  readonly exported: "named" | "default" | null;
}

/** A name of another module; "*" for all of them. */
export interface Import {
  readonly specifier: string;
  readonly name: string;
}

/** The top level of a compiled module. */
export interface Outline {
  readonly statements: Statement[];
  /** By local name. What is only passed on has a name that no variable can have. */
  readonly imports: Map<string, Import>;
  /** The local name of each export. */
  readonly exports: Map<string, string>;
  /** The specifiers of `export *`. */
  readonly passedOn: string[];
  /** Those of all its static imports. */
  readonly specifiers: Set<string>;
  readonly importsLater: boolean;
}

/** The statements that the compiler adds for Fast Refresh. */
const BOOKKEEPING = /^(var _[sc]\d*( = \$RefreshSig\$|[,;])|_s\d*\(|_c\d* = |\$RefreshReg\$\()/;
const NUMBERED = /\b(_[sc])\d+\b/g;

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

/** Whether running `node` waits for something, or starts an app. */
function startsSomething(node: AnyNode): boolean {
  return nodesIn(node, (each) => !isFunction(each)).some(
    (each) =>
      each.type === "AwaitExpression" ||
      (each.type === "CallExpression" && lastNameOf(each.callee) === "render"),
  );
}

function kindOf(node: AnyNode, names: string[], assigned: Set<string>): Kind {
  const isVariable = node.type === "VariableDeclaration";
  const values = isVariable ? node.declarations.map(({ init }) => init) : [node];
  if (names.length === 0 || startsSomething(node)) return "action";
  if (isVariable && node.kind !== "const" && names.some((name) => assigned.has(name)))
    return "variable";
  if (values.every(makesComponent)) {
    // React can follow an unnamed default only if the compiler has registered it.
    const isRegistered = node.type === "AssignmentExpression";
    if (isRegistered || names.every(isComponentName)) return "component";
    return "function";
  }
  return "constant";
}

/** `List` for `List.displayName = "..."`. */
function ownerOf(node: AnyNode): string | undefined {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression")
    return;
  const { left } = node.expression;
  return left.type === "MemberExpression" && left.object.type === "Identifier"
    ? left.object.name
    : undefined;
}

function readLinks(node: AnyNode, { imports, exports, passedOn, specifiers }: Outline): void {
  const specifier = "source" in node && node.source ? nameOf(node.source as Literal) : undefined;
  const passOn = (exported: string, name: string, specifier: string): void => {
    imports.set(`export ${exported}`, { specifier, name });
    exports.set(exported, `export ${exported}`);
  };
  if (specifier !== undefined) specifiers.add(specifier);
  if (node.type === "ImportDeclaration") {
    for (const each of node.specifiers) {
      const whole = each.type === "ImportDefaultSpecifier" ? "default" : "*";
      const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : whole;
      imports.set(each.local.name, { specifier: nameOf(node.source), name });
    }
  } else if (node.type === "ExportAllDeclaration") {
    if (node.exported) passOn(nameOf(node.exported), "*", nameOf(node.source));
    else passedOn.push(nameOf(node.source));
  } else if (node.type === "ExportNamedDeclaration") {
    for (const { local, exported } of node.specifiers) {
      if (specifier === undefined) exports.set(nameOf(exported), nameOf(local));
      else passOn(nameOf(exported), nameOf(local), specifier);
    }
  } else if (node.type === "ExportDefaultDeclaration") {
    exports.set("default", lastNameOf(node.declaration));
  }
}

/** The code that `node` runs, if it does more than import or export names. */
function bodyOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "ExportNamedDeclaration") return node.declaration ?? undefined;
  if (node.type === "ExportDefaultDeclaration") {
    return node.declaration.type === "Identifier" ? undefined : node.declaration;
  }
  return node.type === "ImportDeclaration" || node.type === "ExportAllDeclaration"
    ? undefined
    : node;
}

/** Throws if `code` has syntax that the parser does not know. */
export function outline(code: string): Outline {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const result: Outline = {
    statements: [],
    imports: new Map(),
    exports: new Map(),
    passedOn: [],
    specifiers: new Set(),
    importsLater: nodesIn(program).some(({ type }) => type === "ImportExpression"),
  };
  const { statements, exports } = result;
  const assigned = namesAssignedLater(program);
  for (const node of program.body) {
    const { start, end } = node;
    const body = bodyOf(node);
    if (body === undefined) readLinks(node, result);
    if (body === undefined || BOOKKEEPING.test(code.slice(start, end))) continue;
    const isDefault = node.type === "ExportDefaultDeclaration";
    const exported = isDefault ? "default" : body === node ? null : "named";
    const names = namesBoundBy(body);
    if (isDefault && names.length === 0) names.push("default");
    if (exported) for (const name of names) exports.set(isDefault ? "default" : name, name);
    const text = code.slice(body.start, body.end).replace(NUMBERED, "$1");
    const common = { start, end, text, mentions: namesIn(body), exported } as const;
    const owner = statements.find(({ names }) => names.includes(ownerOf(node) ?? ""));
    // What is made again needs its properties again.
    if (owner !== undefined && isMadeAgain(owner)) {
      statements.push({ ...common, kind: owner.kind, names: owner.names });
    } else {
      statements.push({ ...common, kind: kindOf(body, names, assigned), names });
    }
  }
  return result;
}

export function isMadeAgain({ kind }: Statement): boolean {
  return kind === "component" || kind === "function";
}

// Questions about the syntax tree of a compiled module.
import type { AnyNode } from "acorn";

const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as AnyNode | null)?.type === "string";

export const isFunction = (node: AnyNode): boolean => FUNCTIONS.includes(node.type);

/** The nodes directly in `node`, less the names of properties. */
function childrenOf(node: AnyNode): AnyNode[] {
  const hasPlainKey = "computed" in node && !node.computed;
  return Object.entries(node)
    .filter(([field]) => !(hasPlainKey && (field === "key" || field === "property")))
    .flatMap(([, value]) => value)
    .filter(isNode);
}

/** `node` and all that is in it, going only into the nodes that `enters` accepts. */
export function nodesIn(node: AnyNode, enters = (_node: AnyNode): boolean => true): AnyNode[] {
  const nodes = [node];
  for (const each of nodes) {
    if (enters(each)) for (const child of childrenOf(each)) nodes.push(child);
  }
  return nodes;
}

/** Every variable that `node` names. A local one counts too, which errs on the safe side. */
export function namesIn(node: AnyNode): string[] {
  return nodesIn(node).flatMap((each) => (each.type === "Identifier" ? [each.name] : []));
}

/** The variables that a declaration, or a pattern in one, makes. */
export function namesBoundBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesBoundBy(node.id);
    case "AssignmentPattern":
      return namesBoundBy(node.left);
    case "Property":
      return namesBoundBy(node.value);
    case "VariableDeclaration":
    case "ObjectPattern":
    case "ArrayPattern":
    case "RestElement":
      return childrenOf(node).flatMap(namesBoundBy);
    default:
      return [];
  }
}

/** The last word of what a call calls: `memo` for `React.memo(...)`. */
export function lastNameOf(node: AnyNode | null | undefined): string {
  if (node?.type === "MemberExpression") return lastNameOf(node.property);
  return node?.type === "Identifier" ? node.name : "";
}

export const isComponentName = (name: string): boolean => /^[A-Z]/.test(name);

/** Whether `node` makes a component, given that it has a component's name. */
export function makesComponent(node: AnyNode | null | undefined): boolean {
  if (!node) return false;
  switch (node.type) {
    case "ClassDeclaration":
      return /Component$/.test(lastNameOf(node.superClass));
    case "AssignmentExpression":
      return makesComponent(node.right);
    case "CallExpression": {
      const [first] = node.arguments;
      const callee = lastNameOf(node.callee);
      if (/^_s\d*$/.test(callee)) return makesComponent(first);
      const isWrapper = /^(memo|forwardRef|observer|with[A-Z]\w*)$/.test(callee);
      return isWrapper && (first?.type === "Identifier" || makesComponent(first));
    }
    default:
      return isFunction(node);
  }
}

function targetOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "UpdateExpression") return node.argument;
  return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && "left" in node
    ? node.left
    : undefined;
}

/** The variables that the functions in `node` assign to, and that so may change at any time. */
export function namesAssignedLater(node: AnyNode): Set<string> {
  const functions = nodesIn(node, (each) => !isFunction(each)).filter(isFunction);
  return new Set(
    functions
      .flatMap((each) => nodesIn(each))
      .map(targetOf)
      .flatMap(namesBoundBy),
  );
}

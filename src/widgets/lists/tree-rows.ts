import { validateProps } from "../../reconciler/index.js";
import { isRecord, required, rule } from "../shared/check.js";

/** One node of a tree. It may have fields of your own. */
export interface TreeNode {
  label: string;
  /** Names the node. Default: its parent's value, a slash and its label. */
  value?: string;
  /** Even an empty array makes it a branch, so children can be loaded when it opens. */
  children?: readonly this[];
}

export interface TreeRow<Node> {
  readonly node: Node;
  readonly value: string;
  readonly depth: number;
  /** The parent's row, or -1. */
  readonly parent: number;
  readonly isExpanded: boolean;
}

export interface TreeRows<Node> {
  readonly list: readonly TreeRow<Node>[];
  readonly rowOf: ReadonlyMap<string, number>;
}

const aNode = required(
  rule(
    "nodes with a string label, and perhaps a string value and an array of children",
    (node) =>
      isRecord(node) &&
      typeof node.label === "string" &&
      typeof (node.value ?? "") === "string" &&
      Array.isArray(node.children ?? []),
  ),
);

/** The nodes that show, from top to bottom. Closed branches are not read. */
export function listTreeRows<Node extends TreeNode>(
  roots: readonly Node[],
  expanded: ReadonlySet<string>,
): TreeRows<Node> {
  const list: TreeRow<Node>[] = [];
  const rowOf = new Map<string, number>();
  const repeats = new Map<string, number>();
  const waiting = roots.map((node) => ({ node, parent: -1 })).reverse();
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const { node, parent } = next;
    validateProps("Tree", { items: node }, { items: aNode });
    const name = node.value ?? (parent < 0 ? node.label : `${list[parent].value}/${node.label}`);
    let value = name;
    // Namesakes are numbered, or the cursor could not tell them apart.
    while (rowOf.has(value)) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      value = `${name}#${repeats.get(name)}`;
    }
    const isExpanded = !!node.children && expanded.has(value);
    const row = list.length;
    rowOf.set(value, row);
    list.push({ node, value, parent, isExpanded, depth: parent < 0 ? 0 : list[parent].depth + 1 });
    if (!isExpanded) continue;
    for (const child of node.children?.toReversed() ?? [])
      waiting.push({ node: child, parent: row });
  }
  return { list, rowOf };
}

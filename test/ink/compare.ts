import { type Ink, ink, ours } from "./both.js";
import { type Tree, toElement } from "./random-trees.js";
import { styledCells } from "./styled-cells.js";

/** Ink throws on a few trees, which then count as different. We may throw on none. */
export function draw(api: Ink, tree: Tree, columns: number): string {
  try {
    return api.renderToString(toElement(api, tree), { columns });
  } catch (error) {
    if (api === ours) throw error;
    return String(error);
  }
}

/** Whether we give the same text and styles as Ink. */
export const agrees = (tree: Tree, columns: number): boolean =>
  styledCells(draw(ours, tree, columns)) === styledCells(draw(ink, tree, columns));

/** Every tree that is one step smaller. */
function* smaller(tree: Tree): Generator<Tree> {
  const { children, props } = tree;
  for (const [index, child] of children.entries()) {
    const replace = (...others: Tree["children"]) => ({
      ...tree,
      children: children.toSpliced(index, 1, ...others),
    });
    yield replace();
    if (typeof child === "string") {
      if (child.includes("\x1b")) yield replace(child.replace(/\x1b\[\d+m/g, ""));
      else if (child.length > 1)
        yield* [child.replace(/^.\S*/su, ""), child.replace(/\S*.$/su, "")].map((text) =>
          replace(text),
        );
      continue;
    }
    if (child.type === "Box") yield replace(...child.children);
    for (const variant of smaller(child)) yield replace(variant);
  }
  for (const name of Object.keys(props).filter((key) => key !== "transform")) {
    const { [name]: _dropped, ...rest } = props;
    yield { ...tree, props: rest };
  }
}

/** A smallest part of `tree` on which we still differ from Ink, to name the cause by. */
export function shrink(tree: Tree, columns: number): Tree {
  for (const variant of smaller(tree))
    if (!agrees(variant, columns)) return shrink(variant, columns);
  return tree;
}

export function describeTree(tree: Tree | string): string {
  if (typeof tree === "string") return JSON.stringify(tree);
  const props = Object.entries(tree.props).map(([name, value]) => ` ${name}=${value}`);
  return `<${tree.type}${props.join("")}>${tree.children.map(describeTree).join("")}</>`;
}

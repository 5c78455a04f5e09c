import { createContext, Script } from "node:vm";
import { type Ink, ink, ours } from "./both.js";
import { type Tree, toElement } from "./random-trees.js";
import { styledCells } from "./styled-cells.js";

const GIVE_UP_MS = 10_000;
const call = new Script("render()");
const context = createContext();

/** Ink throws on a few trees and hangs on a few, which then count as different. We may do neither. */
export function draw(api: Ink, tree: Tree, columns: number): string {
  const render = () => api.renderToString(toElement(api, tree), { columns });
  if (api === ours) return render();
  try {
    return call.runInContext(Object.assign(context, { render }), { timeout: GIVE_UP_MS });
  } catch (error) {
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
  let least = tree;
  // Steps that have failed are tried again only once all the others have been.
  for (let failed = 0, isDone = false; !isDone; ) {
    const variants = [...smaller(least)];
    const found = variants.findIndex((variant, at) => at >= failed && !agrees(variant, columns));
    isDone = found < 0 && failed === 0;
    least = variants[found] ?? least;
    failed = Math.max(found, 0);
  }
  return least;
}

export function describeTree(tree: Tree | string): string {
  if (typeof tree === "string") return JSON.stringify(tree);
  const props = Object.entries(tree.props).map(([name, value]) => ` ${name}=${value}`);
  return `<${tree.type}${props.join("")}>${tree.children.map(describeTree).join("")}</>`;
}

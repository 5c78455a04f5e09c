import type { ElementType } from "./host-node.js";

/** How deep elements can nest. Layout and paint recurse, and this keeps them within the stack. */
const MAX_DEPTH = 500;

/** To React a window or pad is four levels: a component, its element and two fragments. */
const SURFACE_DEPTH = 4;

/** Where in the tree an element is made. There is one object for each depth, in text or not. */
export class Nesting {
  private static readonly known: Nesting[] = [];

  constructor(
    readonly depth: number,
    readonly isInText: boolean,
  ) {}

  inside(type: ElementType): Nesting {
    const depth = this.depth + (type === "Window" || type === "Pad" ? SURFACE_DEPTH : 1);
    if (depth > MAX_DEPTH) {
      throw new RangeError(
        `<${type}> is nested more than ${MAX_DEPTH} elements deep, a window or pad counting as ${SURFACE_DEPTH}.`,
      );
    }
    const isInText = type === "Text";
    const index = depth * 2 + Number(isInText);
    Nesting.known[index] ??= new Nesting(depth, isInText);
    return Nesting.known[index];
  }
}

export const TOP_LEVEL: Nesting = new Nesting(0, false);

import type { Fiber } from "react-reconciler";
import { type ElementType, pathFrom } from "../nodes/host-node.js";
import type { Container } from "./container.js";

/** How deep elements can nest. React, layout and paint recurse, and this keeps them within the stack. */
const MAX_DEPTH = 500;

/** To React a window or pad is four levels: a component, its element and two fragments. */
const SURFACE_DEPTH = 4;

const levelsOf = (type: string): number =>
  type === "Window" || type === "Pad" ? SURFACE_DEPTH : 1;

function checkDepth(type: ElementType, depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(
    `<${type}> is nested more than ${MAX_DEPTH} elements deep, a window or pad counting as ${SURFACE_DEPTH}.`,
  );
}

/** Where in the tree an element is made. There is one object for each depth and pair of flags. */
export class Nesting {
  private static readonly known: Nesting[] = [];

  private constructor(
    private readonly depth: number,
    readonly isInText: boolean,
    private readonly isInPortal: boolean,
  ) {}

  /** A portal's children lie as deep as the element that they go into. */
  static of({ node, isPortal }: Container): Nesting {
    const elements = pathFrom(node).filter(({ parent }) => parent !== null);
    const depth = elements.reduce((sum, { type }) => sum + levelsOf(type), 0);
    return Nesting.at(depth, false, isPortal);
  }

  private static at(depth: number, isInText: boolean, isInPortal: boolean): Nesting {
    const index = depth * 4 + Number(isInText) * 2 + Number(isInPortal);
    Nesting.known[index] ??= new Nesting(depth, isInText, isInPortal);
    return Nesting.known[index];
  }

  inside(type: ElementType): Nesting {
    const depth = this.depth + levelsOf(type);
    checkDepth(type, depth);
    return Nesting.at(depth, type === "Text", this.isInPortal);
  }

  /** React also recurses through the elements around a portal, wherever its children go. */
  checkAncestors(type: ElementType, fiber: Fiber): void {
    if (!this.isInPortal) return;
    let depth = 0;
    for (let around: Fiber | null = fiber; around !== null; around = around.return) {
      if (typeof around.type === "string") depth += levelsOf(around.type);
    }
    checkDepth(type, depth);
  }
}

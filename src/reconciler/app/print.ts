import { createElement, type ReactNode } from "react";
import { ApplicationContext, type HookedApplication } from "../hooks/context.js";
import { printedElement } from "../hooks/printed.js";
import { ContainerNode } from "../nodes/container-node.js";
import { Root } from "./root.js";

/** Prints `node` above the frame, from a React root of its own that ends once it has. */
export function printNode(
  application: HookedApplication,
  node: ReactNode,
  onError: (error: unknown) => void,
): void {
  const holder = new ContainerNode("Column", application.scene);
  const root = new Root(holder, onError);
  const element = printedElement(node, { onPrinted: () => root.render(null) });
  holder.mount();
  root.render(createElement(ApplicationContext, { value: application }, element));
}

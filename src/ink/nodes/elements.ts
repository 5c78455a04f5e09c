import type { ReactNode } from "react";
import { jsx } from "react/jsx-runtime";
import { customElements, type HostNode, type NodeOwner } from "../../reconciler/extension.js";
import { InkBoxNode } from "./box-node.js";
import { InkBatchNode, InkRootNode } from "./root-node.js";
import { InkTextNode } from "./text-node.js";

type MakeElement = (props: object) => ReactNode;

/** Adds an element to the renderer, and returns the function that makes one. */
function define(
  name: string,
  like: "Box" | "Text",
  Node: new (scene: NodeOwner) => HostNode,
): MakeElement {
  customElements.set(name, { like, create: (scene) => new Node(scene) });
  // In development, React hides a `key` among the props, and objects if it is passed on.
  return (props) => jsx(name as "div", "key" in props ? { ...props } : props);
}

export const boxElement: MakeElement = define("InkBox", "Box", InkBoxNode);
export const textElement: MakeElement = define("InkText", "Text", InkTextNode);
export const rootElement: MakeElement = define("InkRoot", "Box", InkRootNode);
export const batchElement: MakeElement = define("InkBatch", "Box", InkBatchNode);

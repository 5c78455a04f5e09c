import type { ReactNode } from "react";
import { customElements, type HostNode, type NodeOwner } from "../../reconciler/extension.js";
import { InkBoxNode } from "./box-node.js";
import { InkBatchNode, InkRootNode } from "./root-node.js";
import { InkTextNode } from "./text-node.js";

type Element = (props: object) => ReactNode;

/** Adds an element to the renderer. To React it is its name, so it costs no component call. */
function define(
  name: string,
  like: "Box" | "Text",
  Node: new (scene: NodeOwner) => HostNode,
): Element {
  customElements.set(name, { like, create: (scene) => new Node(scene) });
  return name as unknown as Element;
}

export const InkBox: Element = define("InkBox", "Box", InkBoxNode);
export const InkText: Element = define("InkText", "Text", InkTextNode);
export const InkRoot: Element = define("InkRoot", "Box", InkRootNode);
export const InkBatch: Element = define("InkBatch", "Box", InkBatchNode);

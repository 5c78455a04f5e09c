import type { ReactNode, ReactPortal } from "react";
import type { WINDOW } from "../../curses/host.js";
import { nodeOfHandle } from "../events/handle.js";
import { ContainerNode } from "../nodes/container-node.js";
import type { ElementHandle } from "../props/event-types.js";
import { surfaceOf } from "../scene/surface.js";
import type { Container } from "./container.js";
import { reconciler } from "./reconciler.js";

/** React keeps a portal's children only while its container is the same object. */
const containers = new WeakMap<ContainerNode, Container>();

/** Renders `children` at the end of another element, given by its ref, or of the root, given `stdscr`. */
export function createPortal(
  children: ReactNode,
  container: WINDOW | ElementHandle,
  key?: string,
): ReactPortal {
  const node = surfaceOf(container as WINDOW)?.node ?? nodeOfHandle(container);
  if (!(node instanceof ContainerNode)) {
    throw new TypeError(
      "createPortal needs stdscr, or the ref of a mounted element that takes children.",
    );
  }
  if (!containers.has(node)) containers.set(node, { node, isPortal: true });
  return reconciler.createPortal(children, containers.get(node), null, key ?? null);
}

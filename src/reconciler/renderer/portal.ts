import type { ReactNode, ReactPortal } from "react";
import { CursesWindow } from "../../curses/host.js";
import { nodeOfHandle } from "../events/handle.js";
import { ContainerNode } from "../nodes/container-node.js";
import type { ElementHandle } from "../props/event-types.js";
import { Surface } from "../scene/surface.js";
import { reconciler } from "./reconciler.js";

/** Renders `children` at the end of another element, given by its ref, or of the root, given `stdscr`. */
export function createPortal(
  children: ReactNode,
  container: CursesWindow | ElementHandle,
  key?: string,
): ReactPortal {
  const manager = container instanceof CursesWindow ? container.manager : null;
  const node = manager instanceof Surface ? manager.node : nodeOfHandle(container);
  if (!(node instanceof ContainerNode)) {
    throw new TypeError(
      "createPortal needs stdscr, or the ref of a mounted element that takes children.",
    );
  }
  return reconciler.createPortal(children, node, null, key ?? null);
}

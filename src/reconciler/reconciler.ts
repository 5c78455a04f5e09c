import { type ReactNode, type ReactPortal, version } from "react";
import createReconciler from "react-reconciler";
import manifest from "../../package.json" with { type: "json" };
import { CursesWindow } from "../curses/state/window.js";
import { nodeOfHandle } from "./events/handle.js";
import type { ElementHandle } from "./events/types.js";
import { hostConfig } from "./host-config.js";
import { ContainerNode } from "./nodes/container-node.js";
import { Surface } from "./scene/surface.js";

/** Throws unless `found` is a React that this reconciler was built for. */
export function checkReactVersion(found: string): void {
  const range = manifest.peerDependencies.react;
  const [major, minor] = found.split(".").map(Number);
  const [neededMajor, neededMinor] = range.slice(1).split(".").map(Number);
  if (major === neededMajor && minor >= neededMinor) return;
  throw new Error(
    `react-curses ${manifest.version} needs React ${range}, but found React ${found}.`,
  );
}

checkReactVersion(version);

export const reconciler: ReturnType<typeof createReconciler> = createReconciler(hostConfig);

/** Commits the updates made in `action` before it returns. Their frame follows in a microtask. */
export function flushSync<Result>(action: () => Result): Result {
  return reconciler.flushSyncFromReconciler(action);
}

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

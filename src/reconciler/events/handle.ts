import { scrollIntoView } from "../listeners/scroll.js";
import { boundsOf } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import type { ElementHandle } from "../props/event-types.js";
import { sceneOf } from "../scene/scene-of.js";

const handles = new WeakMap<HostNode, ElementHandle>();
const nodes = new WeakMap<object, HostNode>();

/** The `ref` value for `node`: the same object every time. */
export function handleOf(node: HostNode): ElementHandle {
  let handle = handles.get(node);
  if (handle === undefined) {
    const scene = sceneOf(node);
    handle = {
      bounds: () => boundsOf(node),
      focus: () => scene.later(() => scene.listeners.focus.requestAround(node)),
      scrollIntoView: () => scene.later(() => scrollIntoView(node)),
    };
    handles.set(node, handle);
    nodes.set(handle, node);
  }
  return handle;
}

export function nodeOfHandle(handle: object): HostNode | undefined {
  return nodes.get(handle);
}

import type { HostNode } from "../nodes/host-node.js";
import type { Scene } from "./scene.js";

/** The whole of the scene that owns `node`. */
export function sceneOf(node: HostNode): Scene {
  return node.scene as Scene;
}

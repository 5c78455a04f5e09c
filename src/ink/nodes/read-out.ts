import { type NodeOwner, Scene } from "../../reconciler/extension.js";

/** The scenes whose frames are strings for a screen reader, and so need no transcript. */
export const spokenAsText = new WeakSet<NodeOwner>();

export function isReadOut(scene: NodeOwner): boolean {
  return spokenAsText.has(scene) || (scene instanceof Scene && scene.screen.terminal.isTranscript);
}

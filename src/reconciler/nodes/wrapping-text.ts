import type { HostNode } from "./host-node.js";
import type { PadNode } from "./pad-node.js";

/** Tells the pad around `text` that one more, or one fewer, of its texts has a `wrap` prop. */
export function countWrappingText(text: HostNode, change: 1 | -1): void {
  let around = text.parent;
  while (around !== null && around.type !== "Pad") around = around.parent;
  if (around === null) return;
  (around as PadNode).wrappingTexts += change;
  text.scene.needsLayout = true;
}

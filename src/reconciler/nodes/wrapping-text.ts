import type { HostNode } from "./host-node.js";
import type { PadNode } from "./pad-node.js";

/** Tells the pad around `text` that one more, or one fewer, of its texts has a `wrap` prop. */
export function countWrappingText(text: HostNode, change: 1 | -1): void {
  let around = text.parent;
  while (around !== null && around.type !== "Pad") around = around.parent;
  if (around === null) return;
  (around as PadNode).wrappingTexts.toggle(text, change > 0);
  text.scene.needsLayout = true;
}

/** The texts in a pad that ask to be wrapped or truncated, which they can only be at the viewport. */
export class WrappingTexts {
  private readonly texts = new Set<HostNode>();
  /** Looked at first, so that many hidden texts are not gone through at each layout. */
  private lastInFlow: HostNode | null = null;

  constructor(private readonly pad: HostNode) {}

  /** Whether any of them takes room in the pad. Hidden and floating ones do not count. */
  get anyInFlow(): boolean {
    if (this.lastInFlow !== null && this.isInFlow(this.lastInFlow)) return true;
    for (const text of this.texts) {
      if (!this.isInFlow(text)) continue;
      this.lastInFlow = text;
      return true;
    }
    return false;
  }

  toggle(text: HostNode, asks: boolean): void {
    if (asks) this.texts.add(text);
    else this.texts.delete(text);
    if (text === this.lastInFlow) this.lastInFlow = null;
  }

  private isInFlow(text: HostNode): boolean {
    let node: HostNode | null = text;
    while (node !== null && node !== this.pad && node.style.display !== "none") node = node.parent;
    return node === this.pad;
  }
}

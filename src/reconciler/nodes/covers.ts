import { type HostNode, isShown } from "./host-node.js";

/** The windows of the mounted `<FullScreen>` elements. */
export class Covers {
  /** For each, how many windows had been mounted before it. */
  private readonly nodes = new Map<HostNode, number>();
  private mountedWindows = 0;

  /** Whether one of them shows. */
  get isUp(): boolean {
    return this.nodes.size > 0 && [...this.nodes.keys()].some(isShown);
  }

  /** Call as any window mounts. Returns its turn, for `countUnder`. */
  add(node: HostNode): number {
    if (node.props.coversScreen) this.nodes.set(node, this.mountedWindows);
    return this.mountedWindows++;
  }

  remove(node: HostNode): void {
    this.nodes.delete(node);
  }

  /** A cover lies over the floats that mounted before it, and under the rest. */
  countUnder(turn: number): number {
    let count = 0;
    for (const [node, since] of this.nodes) if (since <= turn && isShown(node)) count++;
    return count;
  }

  hideAll(): void {
    for (const node of this.nodes.keys()) node.setSuspended(true);
  }
}

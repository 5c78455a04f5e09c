import { createElement, Fragment, type ReactNode, useSyncExternalStore } from "react";

/** Shows `node` in place of whatever had that name. With null, nothing has it. */
export type SetOverlay = (name: string, node: ReactNode) => void;

/** What is rendered after an app's own tree, and outlives the component that asked for it. */
export class Overlays {
  private nodes: ReadonlyMap<string, ReactNode> = new Map();
  private onChange: (() => void) | null = null;

  readonly set: SetOverlay = (name, node) => {
    const nodes = new Map(this.nodes).set(name, node);
    if (node === null) nodes.delete(name);
    this.nodes = nodes;
    this.onChange?.();
  };

  /** The component that renders them. */
  readonly View = (): ReactNode => {
    const nodes = useSyncExternalStore(this.subscribe, () => this.nodes);
    return [...nodes].map(([key, node]) => createElement(Fragment, { key }, node));
  };

  private readonly subscribe = (onChange: () => void): (() => void) => {
    this.onChange = onChange;
    return () => {
      this.onChange = null;
    };
  };
}

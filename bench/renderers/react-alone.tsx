// React with a host that does nothing: the floor for any renderer.
import { createElement, type ElementType } from "react";
import createReconciler from "react-reconciler";
import type { Kit } from "../scenes/trees.js";
import { drive } from "./drive.js";

const DEFAULT_PRIORITY = 32;
const CONCURRENT_ROOT = 1;
const Node = "node" as ElementType;

const kit: Kit = {
  screen: (...children) => createElement(Node, null, ...children),
  band: (key, children) => <Node key={key}>{children}</Node>,
  panel: (key, children) => <Node key={key}>{children}</Node>,
  pane: (children) => <Node>{children}</Node>,
  row: (key, children) => <Node key={key}>{children}</Node>,
  text: (text, inverse) => <Node inverse={inverse}>{text}</Node>,
  cell: (key, text, color) => (
    <Node key={key} width={20} color={color}>
      {text}
    </Node>
  ),
  popup: (x, children) => (
    <Node x={x}>
      <Node>{children}</Node>
    </Node>
  ),
  pad: (scrollY, children) => <Node scrollY={scrollY}>{children}</Node>,
};

await drive(kit, (element, onFrame) => {
  let priority = 0;
  const context = {};
  const answers: Record<string | symbol, unknown> = {
    supportsMutation: true,
    supportsPersistence: false,
    supportsHydration: false,
    noTimeout: -1,
    scheduleMicrotask: queueMicrotask,
    getRootHostContext: () => context,
    getChildHostContext: () => context,
    createInstance: () => ({}),
    shouldSetTextContent: (_type: string, props: { children: unknown }) =>
      typeof props.children === "string",
    setCurrentUpdatePriority: (next: number) => {
      priority = next;
    },
    getCurrentUpdatePriority: () => priority,
    resolveUpdatePriority: () => priority || DEFAULT_PRIORITY,
    resetAfterCommit: onFrame,
  };
  // React reads each of these once, so the proxy costs a frame nothing.
  const config = new Proxy(answers, { get: (_, name) => answers[name] ?? (() => null) });
  const reconciler = createReconciler(config as never);
  const report = console.error;
  const root = reconciler.createContainer(
    {},
    CONCURRENT_ROOT,
    null,
    false,
    null,
    "",
    report,
    report,
    report,
    () => {},
    null,
  );
  reconciler.updateContainer(element, root);
});

import { vi } from "vitest";
import { layOut } from "../../../src/reconciler/layout/layout.js";
import { rectAt } from "../../../src/reconciler/layout/rect.js";
import { ContainerNode } from "../../../src/reconciler/nodes/container-node.js";
import { Covers } from "../../../src/reconciler/nodes/covers.js";
import { LineNode } from "../../../src/reconciler/nodes/line-node.js";
import { PadNode } from "../../../src/reconciler/nodes/pad-node.js";
import { ScrollbarNode } from "../../../src/reconciler/nodes/scrollbar-node.js";
import { StaticNode } from "../../../src/reconciler/nodes/static-node.js";
import { TextNode } from "../../../src/reconciler/nodes/text-node.js";
import { WindowNode } from "../../../src/reconciler/nodes/window-node.js";

/** A surface that only records what it is asked to do. */
export const aSurface = (y = 0, x = 0, view = rectAt(0, 0, 99, 99)) => ({
  y,
  x,
  view,
  damage: vi.fn(),
  damageCells: vi.fn(),
  redraw: vi.fn(),
  dispose: vi.fn(),
});

/** Real nodes and real layout, with no React, in a scene that only records what they report. */
export function aTree() {
  const bareTextHolders = new Set<ContainerNode>();
  const scene = {
    needsLayout: false,
    maxRows: 24,
    covers: new Covers(),
    changedTexts: [],
    printer: { add: vi.fn(), remove: vi.fn() },
    listeners: { review: vi.fn(), noteLayout: vi.fn() },
    noteText: (text) => scene.changedTexts.push(text),
    noteBareText: (container) => bareTextHolders.add(container),
    later: vi.fn((callback) => callback()),
    placed() {},
  };
  const surface = aSurface();
  const root = Object.assign(new ContainerNode("Column", scene), { surface });
  root.mount();

  const create = (type) =>
    ({
      Text: () => new TextNode(scene, false),
      HLine: () => new LineNode(type, scene),
      VLine: () => new LineNode(type, scene),
      Pad: () => new PadNode(scene),
      Scrollbar: () => new ScrollbarNode(scene),
      Static: () => new StaticNode(scene),
      Window: () => new WindowNode(scene),
    })[type]?.() ?? new ContainerNode(type, scene);

  function node(type: string, props = {}, ...children) {
    const made = create(type);
    made.update(props);
    for (const child of children) made.insert(child, null);
    return made;
  }

  function bare(string: string) {
    const made = new TextNode(scene, true);
    made.setString(string);
    return made;
  }

  /** Lays out what has changed, and forgets what has been reported. */
  function commit(columns = 20, rows?: number) {
    for (const { body } of bareTextHolders) TextNode.joinBareStrings(body);
    bareTextHolders.clear();
    for (const text of scene.changedTexts.splice(0)) text.contentChanged();
    layOut(root, columns, rows, scene);
    scene.needsLayout = false;
    for (const mock of [surface.damage, surface.damageCells, scene.listeners.review]) {
      mock.mockClear();
    }
  }

  return {
    scene,
    surface,
    root,
    bareTextHolders,
    node,
    bare,
    commit,
    text: (children: string, props = {}) => node("Text", { children, ...props }),
    /** Mounts `child` in the root, and lays it out. */
    show(child) {
      root.insert(child, null);
      commit();
      return child;
    },
  };
}

/** Changes some props of a node, and keeps the rest. */
export const change = (node, props: object) => node.update({ ...node.props, ...props });

import { createContext } from "react";
import type { Fiber, HostConfig } from "react-reconciler";
import manifest from "../../../package.json" with { type: "json" };
import { handleOf } from "../events/handle.js";
import { ContainerNode } from "../nodes/container-node.js";
import type { ElementType, HostNode } from "../nodes/host-node.js";
import { LineNode } from "../nodes/line-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { PadNode } from "../nodes/pad-node.js";
import { ScrollbarNode } from "../nodes/scrollbar-node.js";
import { StaticNode } from "../nodes/static-node.js";
import { SurfaceNode } from "../nodes/surface-node.js";
import { isPlainText, TextNode } from "../nodes/text-node.js";
import { WindowNode } from "../nodes/window-node.js";
import type { AnyProps } from "../props/types.js";
import type { Container } from "./container.js";
import { baseType, customElements } from "./custom-elements.js";
import { Nesting } from "./nesting.js";

// The values of react-reconciler/constants, which would be three more files to load.
const NO_PRIORITY = 0;
const DEFAULT_PRIORITY = 32;

function createNode(type: ElementType, scene: NodeOwner): HostNode {
  const custom = customElements.get(type);
  if (custom !== undefined) return custom.create(scene);
  switch (type) {
    case "Text":
      return new TextNode(scene, false);
    case "Box":
    case "Row":
    case "Column":
      return new ContainerNode(type, scene);
    case "HLine":
    case "VLine":
      return new LineNode(type, scene);
    case "Window":
      return new WindowNode(scene);
    case "Pad":
      return new PadNode(scene);
    case "Scrollbar":
      return new ScrollbarNode(scene);
    case "Static":
      return new StaticNode(scene);
    default:
      throw new TypeError(`<${type}> is not an element of react-curses. Use <Box> or <Text>.`);
  }
}

const nothing = (): void => {};
const no = (): boolean => false;
const none = (): null => null;
const append = (parent: HostNode, child: HostNode): void => parent.insert(child, null);
const insert = (parent: HostNode, child: HostNode, before: HostNode): void =>
  parent.insert(child, before);
const remove = (parent: HostNode, child: HostNode): void => parent.remove(child);
const hide = (node: HostNode): void => node.setSuspended(true);
const unhide = (node: HostNode): void => node.setSuspended(false);

let updatePriority = NO_PRIORITY;

type Config = HostConfig<
  ElementType,
  AnyProps,
  Container,
  HostNode,
  TextNode,
  never,
  never,
  never,
  never,
  object | null,
  Nesting,
  never,
  NodeJS.Timeout,
  -1,
  null,
  null,
  null,
  never,
  never,
  never
>;

/** What React does to the tree. */
const mutations = {
  getRootHostContext: Nesting.of,
  getChildHostContext: (nesting: Nesting, type: ElementType): Nesting =>
    nesting.inside(baseType(type)),
  shouldSetTextContent: (type: ElementType, props: AnyProps): boolean =>
    isPlainText(props.children) && baseType(type) === "Text",

  createInstance(
    type: ElementType,
    props: AnyProps,
    container: Container,
    nesting: Nesting,
    fiber: Fiber,
  ): HostNode {
    nesting.checkAncestors(type, fiber);
    if (nesting.isInText && baseType(type) !== "Text") {
      throw new TypeError(
        `<Text> cannot take a <${baseType(type)}> among its children: only text and <Text>.`,
      );
    }
    const node = createNode(type, container.node.scene);
    node.update(props);
    return node;
  },

  createTextInstance(text: string, container: Container): TextNode {
    const node = new TextNode(container.node.scene, true);
    node.setString(text);
    return node;
  },

  getPublicInstance(node: HostNode): object | null {
    if (!(node instanceof SurfaceNode)) return node.ownHandle ?? handleOf(node);
    node.ownSurface?.hold();
    return node.ownSurface?.win ?? null;
  },

  appendInitialChild: append,
  appendChild: append,
  appendChildToContainer: ({ node }: Container, child: HostNode): void => append(node, child),
  insertBefore: insert,
  insertInContainerBefore: ({ node }: Container, child: HostNode, before: HostNode): void =>
    insert(node, child, before),
  removeChild: remove,
  removeChildFromContainer: ({ node }: Container, child: HostNode): void => remove(node, child),
  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,
  commitUpdate: (node: HostNode, _type: ElementType, _old: AnyProps, props: AnyProps): void =>
    node.update(props),
  commitTextUpdate: (node: TextNode, _old: string, text: string): void => node.setString(text),
  resetTextContent: (node: HostNode): void => (node as TextNode).setString(""),
  // Between the mutations and the layout effects, so that those find sizes and windows in place.
  resetAfterCommit: ({ node }: Container): void => node.scene.commit(),
} satisfies Partial<Config>;

/** A terminal has no view transitions: a commit inside `<ViewTransition>` simply happens. */
const viewTransitions = {
  startViewTransition(_state, _root, _types, mutate, layOut, _afterMutation, spawnWork): null {
    mutate();
    layOut();
    spawnWork();
    return null;
  },
  createViewTransitionInstance: (name) => ({ name }),
  suspendOnActiveViewTransition: nothing,
  stopViewTransition: nothing,
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,
} satisfies Partial<Config>;

export const hostConfig: Config = {
  ...mutations,
  ...viewTransitions,
  rendererPackageName: "react-curses",
  rendererVersion: manifest.version,
  extraDevToolsConfig: null,
  isPrimaryRenderer: true,
  warnsIfNotActing: true,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: (callback, delay) => setTimeout(callback, delay),
  cancelTimeout: (timeout) => clearTimeout(timeout),
  noTimeout: -1,

  setCurrentUpdatePriority(priority) {
    updatePriority = priority;
  },
  getCurrentUpdatePriority: () => updatePriority,
  resolveUpdatePriority: () => updatePriority || DEFAULT_PRIORITY,

  // React asks for all of these, and a terminal has no use for any.
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  bindToConsole: (method, args) => () => console[method as "log"](...args),
  finalizeInitialChildren: no,
  prepareForCommit: none,
  clearContainer: nothing,
  preparePortalMount: nothing,
  detachDeletedInstance: nothing,
  getInstanceFromNode: none,
  getInstanceFromScope: none,
  prepareScopeUpdate: nothing,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
  resetFormInstance: nothing,
  requestPostPaintCallback: nothing,
  shouldAttemptEagerTransition: no,
  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,
  createFragmentInstance: () => ({}),
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
};

import type { Site } from "../listeners/fibers.js";
import { scrollByKey } from "../listeners/scroll.js";
import { trapAllows } from "../listeners/traps.js";
import { type HostNode, isInside, isShown, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import type { KeyHandler, PasteHandler } from "../props/event-types.js";
import type { Key } from "../props/key.js";
import type { Scene } from "../scene/scene.js";
import type { KeyEvent } from "./input-events.js";
import { KeyMaps } from "./key-maps.js";
import { toKey } from "./to-key.js";

const PASTE_KEY = toKey(
  {
    type: "key",
    name: "paste",
    text: "",
    code: 0,
    shift: false,
    ctrl: false,
    meta: false,
    super: false,
  },
  "",
);

/** What a `useInput` or a `usePaste` keeps among the handlers. */
export interface HookHandler<Handler> {
  readonly site: Site;
  handler: Handler;
  /** False while React hides the component. */
  isConnected: boolean;
}

/** Takes keys and pastes to the focused element, its ancestors, key maps, hooks, and the defaults. */
export class Keys {
  readonly inputHandlers = new Set<HookHandler<KeyHandler>>();
  /** Those of the input handlers that also hear keys come up. */
  readonly releaseHandlers = new Set<HookHandler<KeyHandler>>();
  readonly pasteHandlers = new Set<HookHandler<PasteHandler>>();
  readonly maps: KeyMaps;

  /** `commit` runs an action and commits what it changes. */
  constructor(
    private readonly scene: Scene,
    commit: (action: () => void) => void,
  ) {
    this.maps = new KeyMaps(scene.listeners.focus, commit);
  }

  get hasHandlers(): boolean {
    if (!this.maps.isEmpty) return true;
    for (const { isConnected } of this.inputHandlers) if (isConnected) return true;
    return [...this.pasteHandlers].some(({ isConnected }) => isConnected);
  }

  /** Returns whether the program consumed the key. */
  dispatchKey(event: KeyEvent, sequence: string): boolean {
    const key = toKey(event, sequence);
    const offerTo = (node: HostNode): boolean =>
      node.props.onKey?.(event.text, key) === true ||
      (node instanceof PadNode && this.hasFocusWithin(node) && scrollByKey(node, key));
    if (this.maps.continueSequence(key) || this.path().some(offerTo)) return true;
    if (this.maps.offer(key) || this.offerToHooks(event.text, key)) return true;
    this.actByDefault(key);
    return false;
  }

  dispatchRelease(event: KeyEvent, sequence: string): void {
    const key = toKey(event, sequence);
    this.hearing(this.releaseHandlers).some(({ handler }) => handler(event.text, key) === true);
  }

  dispatchPaste(text: string): void {
    if (this.path().some((node) => node.props.onPaste?.(text) === true)) return;
    const hooks = this.hearing(this.pasteHandlers);
    // As in Ink, a program that knows nothing of pastes gets one as a long input.
    if (hooks.length === 0) this.offerToHooks(text, PASTE_KEY);
    else hooks.some(({ handler }) => handler(text) === true);
  }

  private offerToHooks(input: string, key: Key): boolean {
    return this.hearing(this.inputHandlers).some(({ handler }) => handler(input, key) === true);
  }

  /** The hooks that are neither hidden nor behind a modal trap. */
  private hearing<Handler>(hooks: Set<HookHandler<Handler>>): HookHandler<Handler>[] {
    const { focus } = this.scene.listeners;
    const { modal } = focus.traps;
    const isInFront = (site: Site): boolean =>
      modal.length === 0 || modal.some((trap) => focus.isSiteInside(site, trap));
    return [...hooks].filter(({ site, isConnected }) => isConnected && isInFront(site));
  }

  private hasFocusWithin(pad: PadNode): boolean {
    const { focusedNode, trap } = this.scene.listeners.focus;
    return isInside(focusedNode, pad) && trapAllows(trap, pad);
  }

  /** The elements that a key passes through. */
  private path(): HostNode[] {
    const { listeners, root } = this.scene;
    const start = listeners.focus.focusedNode ?? listeners.focus.trap;
    if (start !== null) {
      const { modal } = listeners.focus.traps;
      const path = pathFrom(start);
      return modal.length === 0
        ? path
        : path.filter((node) => modal.some((trap) => isInside(node, trap)));
    }
    const outermost: HostNode[] = [];
    for (let top = root.firstLayoutChild; top !== null; top = top.nextLayoutSibling) {
      if (top.listens && isShown(top)) outermost.push(top);
    }
    return outermost;
  }

  private actByDefault(key: Key): void {
    const { listeners, stage } = this.scene;
    const { focus } = listeners;
    if (key.tab && !key.ctrl && !key.meta) {
      focus.step(key.shift ? -1 : 1);
    } else if (focus.current === null) {
      const { trap } = focus;
      const pad = stage.surfaces
        .map((surface) => surface.node)
        .find(
          (node): node is PadNode =>
            node instanceof PadNode &&
            node.scrollsItself &&
            isShown(node) &&
            trapAllows(trap, node),
        );
      if (pad !== undefined) scrollByKey(pad, key);
    }
  }
}

import type { InputEvent } from "../../curses/host.js";
import type { KeyEvent, MouseTracking } from "../events/input-events.js";
import { Keys } from "../events/keys.js";
import { Mouse } from "../events/mouse.js";
import type { Scene } from "../scene/scene.js";
import type { Narrator } from "../speech/narrator.js";
import type { InputHold } from "./input-hold.js";
import type { RenderOptions } from "./options.js";

/** What input needs of its app. */
export interface InputOwner {
  readonly scene: Scene;
  readonly inputHold: InputHold;
  readonly narrator: Narrator | null;
  exit(): void;
}

const isControl = (event: KeyEvent, name: string): boolean =>
  event.ctrl && !event.meta && !event.shift && event.name === name;

/** Asks the terminal for the input that the tree listens to, and takes each event there. */
export class InputRouter {
  readonly keys: Keys;
  /** What `setMouse` was last given. It counts before the `mouse` option. */
  mouseWish: boolean | undefined;
  private readonly mouse: Mouse;
  private tracking: MouseTracking = "off";
  private unsubscribe: (() => void) | null = null;

  constructor(
    private readonly owner: InputOwner,
    private readonly options: RenderOptions,
  ) {
    this.keys = new Keys(owner.scene, (action) => owner.inputHold.pass(action));
    this.mouse = new Mouse(owner.scene);
  }

  /** Call before each frame, which carries the changes of mode. */
  review(): void {
    const { covers, display, listeners } = this.owner.scene;
    // With nothing drawn there is nothing to point at.
    const mouse = this.owner.narrator === null && (this.mouseWish ?? this.options.mouse);
    // Inline, the wheel and the selection are worth more to the user than a widget's clicks.
    const leavesMouse = display.hasScrollback && !mouse && !listeners.needsMouse && !covers.isUp;
    const needed = leavesMouse ? "off" : this.neededTracking();
    this.track(mouse === false ? "off" : mouse && needed !== "motion" ? "drag" : needed);
    const isWanted = this.keys.hasHandlers || listeners.wantsKeys || this.tracking !== "off";
    display.screen.terminal.setKeyReleases(this.keys.releaseHandlers.size > 0);
    this.read(display.alwaysReads || isWanted);
  }

  stop(): void {
    this.track("off");
    this.read(false);
  }

  /** Selection adds drags to clicks. It takes the mouse by itself only on the full screen. */
  private neededTracking(): MouseTracking {
    const { covers, display, listeners } = this.owner.scene;
    const { mouseMode } = listeners;
    if (mouseMode === "click" && listeners.hasSelectable(false)) return "drag";
    const isFullScreen = covers.isUp || (display.alwaysReads && !display.hasScrollback);
    return mouseMode === "off" && isFullScreen && listeners.hasSelectable(true)
      ? "drag"
      : mouseMode;
  }

  private track(tracking: MouseTracking): void {
    if (tracking === this.tracking) return;
    const { keyboard, terminal } = this.owner.scene.screen;
    this.tracking = tracking;
    // The program may have asked for the mouse itself, with `mousemask`.
    if (tracking !== "off" || keyboard.mouse.mask === 0) terminal.setMouse(tracking);
  }

  private read(isOn: boolean): void {
    if (isOn === (this.unsubscribe !== null)) return;
    const { keyboard, terminal } = this.owner.scene.screen;
    terminal.setPaste(isOn);
    terminal.setKeyProtocol(isOn);
    // The entry's keys hold only in this mode: outside it, st sends F1's sequence for Delete.
    terminal.setKeypad(isOn);
    this.unsubscribe?.();
    this.unsubscribe = isOn
      ? keyboard.subscribe((event, sequence) =>
          this.owner.inputHold.pass(() => this.dispatch(event, sequence)),
        )
      : null;
  }

  private dispatch(event: InputEvent, sequence: string): void {
    this.owner.narrator?.noteInput();
    if (event.type === "key") this.dispatchKey(event, sequence);
    else if (event.type === "release") this.keys.dispatchRelease(event.key, sequence);
    else if (event.type === "paste") this.keys.dispatchPaste(event.text);
    else if (event.type === "mouse" && this.tracking !== "off") this.mouse.dispatch(event);
  }

  private dispatchKey(event: KeyEvent, sequence: string): void {
    const { keyboard, terminal } = this.owner.scene.screen;
    this.mouse.endSelecting();
    // Enter may settle a promise that ends this prompt, and the keys after it are then the next's.
    if (event.name === "enter" && terminal.inline && terminal.connection.isOwn) keyboard.pause();
    const exits = isControl(event, "c") && this.options.exitOnCtrlC !== false;
    const isOffered = !exits || this.owner.scene.listeners.focus.focusedNode?.props.claimsCtrlC;
    if (isOffered && this.keys.dispatchKey(event, sequence)) return;
    if (exits) this.owner.exit();
    // Not from inside this event: the tree has to be free to follow a resize on the way back.
    else if (isControl(event, "z")) queueMicrotask(() => terminal.interrupt("SIGTSTP"));
    else if (isControl(event, "l")) (this.owner.narrator ?? terminal).redraw();
  }
}

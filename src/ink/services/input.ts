import { EventEmitter } from "node:events";
import type { InputEvent } from "../../curses/host.js";
import { type Application, toKey } from "../../reconciler/extension.js";
import type { FocusList } from "./focus.js";
import { type Key, type Keystroke, toKeystroke, typedText } from "./key.js";

export type Stdin = NodeJS.ReadableStream & {
  isTTY?: boolean;
  readableFlowing?: boolean | null;
  setRawMode?(isRaw: boolean): unknown;
  unref?(): unknown;
};

const NO_RAW_MODE =
  "Raw mode is not supported on the stdin provided to Ink.\nCheck isRawModeSupported of useStdin() before reading keys.";

const isTyping = (event: InputEvent | { type: "reply" } | null): boolean =>
  event?.type === "key" && event.text !== "" && !event.ctrl && !event.meta && !event.super;

/** Reads keys while something has asked for raw mode, and hands each to every handler. */
export class Input {
  readonly keyHandlers = new Set<(input: string, key: Key) => void>();
  readonly pasteHandlers = new Set<(text: string) => void>();
  /** Emits "input" with what the terminal sent. Published components listen to it. */
  readonly emitter: EventEmitter = new EventEmitter().setMaxListeners(Infinity);
  private rawUsers = 0;
  private pasteUsers = 0;
  private hasRead = false;
  private unsubscribe: (() => void) | null = null;
  /** Characters that came in one read, which Ink gives as one input. */
  private typed = "";

  /** With no `stdin`, as when rendering to a string, nothing is ever read. */
  constructor(
    private readonly application: Application,
    private readonly stdin: Stdin | null,
    private readonly focus: FocusList,
    readonly exitsOnCtrlC: boolean,
  ) {}

  get isSupported(): boolean {
    return this.stdin?.isTTY === true;
  }

  /** Calls with true and with false pair up. */
  readonly setRawMode = (isOn: boolean): void => {
    if (this.stdin === null) return;
    if (!this.isSupported) throw new Error(NO_RAW_MODE);
    this.rawUsers = Math.max(0, this.rawUsers + (isOn ? 1 : -1));
    this.read(this.rawUsers > 0 && !this.application.isClosed);
  };

  readonly setBracketedPasteMode = (isOn: boolean): void => {
    const { terminal } = this.application.display.screen;
    this.pasteUsers = Math.max(0, this.pasteUsers + (isOn ? 1 : -1));
    terminal.setPaste(this.pasteUsers > 0);
    terminal.flushModes();
  };

  /** Reads nothing while `action` runs. */
  async pauseFor(action: () => Promise<void>): Promise<void> {
    this.read(false);
    try {
      await action();
    } finally {
      this.read(this.rawUsers > 0 && !this.application.isClosed);
    }
  }

  read(isOn: boolean): void {
    if (isOn === (this.unsubscribe !== null)) return;
    const { keyboard, terminal } = this.application.display.screen;
    this.unsubscribe?.();
    if (isOn) this.stdin?.setEncoding?.("utf8");
    // The core sets no mode where it shows no screen, but Ink reads keys there too.
    if (terminal.plain) this.stdin?.setRawMode?.(isOn);
    this.unsubscribe = isOn ? keyboard.subscribe(this.hear) : null;
    // A terminal that has been asked nothing so far is asked with a frame.
    if (isOn && !terminal.plain) this.application.scene.requestFrame();
    this.hasRead = true;
    if (!isOn) this.letGo();
  }

  /** As in Ink, an app's own listener on stdin keeps the process alive only while in raw mode. */
  letGo(): void {
    if (this.hasRead && this.stdin?.readableFlowing) this.stdin.unref?.();
  }

  private readonly hear = (event: InputEvent, sequence: string): void => {
    const { display, inputHold } = this.application;
    const { keyboard } = display.screen;
    // The decoder would take a Ctrl-J that comes later for the rest of a CRLF.
    if (sequence === "\r" && keyboard.following === null) keyboard.flushPending();
    const isText = event.type === "key" && sequence === event.text;
    if (isText) this.typed += sequence;
    if (isText && isTyping(keyboard.following)) return;
    const { typed } = this;
    this.typed = "";
    if (typed !== "") inputHold.pass(() => this.deliver(typedText(typed), typed));
    if (!isText) inputHold.pass(() => this.dispatch(event, sequence));
  };

  private dispatch(event: InputEvent, sequence: string): void {
    if (event.type === "key" || event.type === "release") {
      const key = event.type === "key" ? event : event.key;
      this.deliver(toKeystroke(key.text, toKey(key, sequence)), sequence);
    } else if (event.type === "paste") {
      if (this.pasteHandlers.size === 0) this.deliver(typedText(sequence), sequence);
      for (const handler of [...this.pasteHandlers]) handler(sequence);
    }
  }

  private deliver([input, key]: Keystroke, sequence: string): void {
    const { focus } = this;
    const isPress = key.eventType !== "release";
    if (this.exitsOnCtrlC && key.ctrl && input === "c") {
      if (isPress) this.application.exit();
      return;
    }
    if (isPress && focus.isEnabled && !key.ctrl && !key.meta) {
      if (key.escape) focus.moveTo(undefined);
      else if (key.tab) (key.shift ? focus.focusPrevious : focus.focusNext)();
    }
    this.emitter.emit("input", sequence);
    for (const handler of [...this.keyHandlers]) handler(input, { eventType: undefined, ...key });
  }
}

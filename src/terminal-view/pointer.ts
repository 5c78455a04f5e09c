import { encode } from "../curses/host.js";
import type { EventProps, MouseEvent } from "../reconciler/index.js";
import type { CellSelection, Unit } from "./cell-selection.js";
import type { Child } from "./child/child.js";
import { bytesOfKey } from "./keyboard.js";

const BUTTONS = { none: 0, left: 1, middle: 2, right: 3 };
const [WHEEL_UP, WHEEL_DOWN, WHEEL_LEFT, WHEEL_RIGHT] = [4, 5, 6, 7];
const WHEEL_ROWS = 3;
const UNITS: readonly Unit[] = ["character", "word", "line"];
const QUICK_CLICK_MS = 400;
/** How often a drag that rests beyond the top or the bottom scrolls on. */
const EDGE_STEP_MS = 50;

type Action = Parameters<typeof encode.encodeMouse>[0]["action"];

/** What a child hears of in each of its mouse modes. A move with no button needs a handler more. */
const ACTIONS: Readonly<Record<string, readonly Action[]>> = {
  none: [],
  x10: ["press"],
  vt200: ["press", "release", "wheel"],
  drag: ["press", "release", "wheel", "move"],
  any: ["press", "release", "wheel", "move"],
};

/** What the pointer needs of its view. */
export interface PointerOwner {
  readonly child: Child;
  readonly selection: CellSelection;
  repaint(): void;
  copy(text: string): void;
}

/** Gives the mouse to a child that asks for it, and otherwise scrolls and selects. */
export class Pointer {
  /** Whether the button that is down went to the child. */
  private isChildsPress = false;
  private lastPress = { y: -1, x: -1, time: 0, count: 0 };
  private edgeTimer: NodeJS.Timeout | undefined;

  constructor(private readonly owner: PointerOwner) {}

  get handlers(): EventProps {
    return {
      onMouseDown: this.press,
      onDrag: this.drag,
      onMouseUp: this.release,
      onWheel: this.turnWheel,
      onMouseMove: this.mode === "any" ? this.hover : undefined,
      optionalMouse: this.mode === "none",
    };
  }

  stop(): void {
    clearTimeout(this.edgeTimer);
  }

  private get mode(): string {
    const { hasExited, terminal } = this.owner.child;
    return hasExited ? "none" : terminal.modes.mouseTrackingMode;
  }

  /** As in any terminal, Shift keeps the mouse from the child. */
  private isForChild({ shift }: MouseEvent): boolean {
    const { viewportY, baseY } = this.owner.child.terminal.buffer.active;
    return this.mode !== "none" && !shift && viewportY === baseY;
  }

  private readonly press = (event: MouseEvent): boolean => {
    const { selection } = this.owner;
    const isLeft = event.button === "left";
    this.isChildsPress = this.isForChild(event);
    if (!this.isChildsPress && !isLeft) return false;
    selection.clear();
    if (this.isChildsPress) this.report("press", event);
    else selection.begin(event.y, event.x, UNITS[this.countPresses(event) % UNITS.length]);
    this.owner.repaint();
    return true;
  };

  private readonly drag = (event: MouseEvent): boolean => {
    const { child, selection } = this.owner;
    this.stop();
    if (this.isChildsPress) return this.report("move", event);
    if (!selection.isDragging) return false;
    const rows = Math.min(event.y, 0) + Math.max(event.y - child.terminal.rows + 1, 0);
    this.lastPress.time = -Infinity;
    if (rows !== 0) {
      child.terminal.scrollLines(rows);
      this.edgeTimer = setTimeout(this.drag, EDGE_STEP_MS, event).unref();
    }
    selection.extendTo(event.y, event.x);
    this.owner.repaint();
    return true;
  };

  private readonly release = (event: MouseEvent): boolean => {
    const { selection } = this.owner;
    this.stop();
    if (this.isChildsPress) return this.report("release", event);
    if (!selection.isDragging) return false;
    const text = selection.finish();
    if (text !== "") this.owner.copy(text);
    this.owner.repaint();
    return true;
  };

  private readonly hover = (event: MouseEvent): boolean =>
    this.isForChild(event) && this.report("move", event);

  private readonly turnWheel = (event: MouseEvent): boolean => {
    const { child } = this.owner;
    const { deltaY, deltaX } = event;
    if (this.isForChild(event) && ACTIONS[this.mode].includes("wheel")) {
      const sideways = deltaX < 0 ? WHEEL_LEFT : WHEEL_RIGHT;
      return this.report("wheel", event, [WHEEL_UP, sideways, WHEEL_DOWN][deltaY + 1]);
    }
    if (deltaY === 0) return false;
    const buffer = child.terminal.buffer.active;
    if (buffer.type === "alternate") {
      // There is no scrollback here, and pagers expect arrows.
      child.send(
        bytesOfKey(child, "", { name: deltaY < 0 ? "up" : "down" })?.repeat(WHEEL_ROWS) ?? "",
      );
      return !child.hasExited;
    }
    const before = buffer.viewportY;
    child.terminal.scrollLines(deltaY * WHEEL_ROWS);
    this.owner.repaint();
    return buffer.viewportY !== before;
  };

  /** How many quick presses on this cell came before this one. */
  private countPresses({ y, x }: MouseEvent): number {
    const { lastPress } = this;
    const time = performance.now();
    const isAgain =
      y === lastPress.y && x === lastPress.x && time - lastPress.time < QUICK_CLICK_MS;
    this.lastPress = { y, x, time, count: isAgain ? lastPress.count + 1 : 0 };
    return this.lastPress.count;
  }

  private report(action: Action, event: MouseEvent, button = BUTTONS[event.button]): true {
    const { child } = this.owner;
    if (!ACTIONS[this.mode].includes(action)) return true;
    const { rows, cols } = child.terminal;
    const report = {
      action,
      button,
      y: Math.max(0, Math.min(event.y, rows - 1)),
      x: Math.max(0, Math.min(event.x, cols - 1)),
      ...(this.mode !== "x10" && { ctrl: event.ctrl, meta: event.meta }),
    };
    child.send((child.modes.hasSgrMouse ? encode.encodeMouse : encode.encodeLegacyMouse)(report));
    return true;
  }
}

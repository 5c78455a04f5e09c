import { scrollBy, WHEEL_STEP } from "../listeners/scroll.js";
import { trapAllows } from "../listeners/traps.js";
import { locate } from "../nodes/geometry.js";
import { type HostNode, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { ScrollbarNode } from "../nodes/scrollbar-node.js";
import { WindowNode } from "../nodes/window-node.js";
import type { EventProps, MouseEvent, MouseHandler } from "../props/event-types.js";
import type { Scene } from "../scene/scene.js";
import { Selection } from "../selection/selection.js";
import { hitTest } from "./hit-test.js";
import type { MouseReport } from "./input-events.js";

const DOUBLE_CLICK_MS = 400;
const BUTTONS = ["none", "left", "middle", "right"] as const;
const [WHEEL_UP, WHEEL_DOWN, WHEEL_LEFT, WHEEL_RIGHT] = [4, 5, 6, 7];

type HandlerName = {
  [Name in keyof EventProps]-?: EventProps[Name] extends MouseHandler | undefined ? Name : never;
}[keyof EventProps];

/** A mouse event without `y` and `x`, which differ for each element that gets it. */
type Pointer = Omit<MouseEvent, "y" | "x">;

/** A button that is being held. */
interface Press {
  readonly target: HostNode;
  /** The target and its ancestors as they were, in case the target unmounts meanwhile. */
  readonly path: readonly HostNode[];
  /** The target, if the press is on its scrollbar. */
  readonly bar: PadNode | ScrollbarNode | null;
  last: Pointer;
  wasDragged: boolean;
}

/** Calls one element's handler, and returns whether it consumed the event. */
function deliver(node: HostNode, name: HandlerName, pointer: Pointer): boolean {
  const handler = node.props[name] as MouseHandler | undefined;
  if (!handler || !node.isMounted) return false;
  const { y, x } = locate(node);
  return handler({ ...pointer, y: pointer.screenY - y, x: pointer.screenX - x }) === true;
}

function bubble(path: readonly HostNode[], name: HandlerName, pointer: Pointer): boolean {
  return path.some((node) => deliver(node, name, pointer));
}

function barAt(target: HostNode, { screenX }: Pointer): Press["bar"] {
  if (target instanceof ScrollbarNode) return target.canBeDragged ? target : null;
  return target instanceof PadNode && screenX - locate(target).x >= target.viewportWidth
    ? target
    : null;
}

/** Turns the terminal's mouse reports into events on elements. */
export class Mouse {
  private press: Press | null = null;
  private hovered: readonly HostNode[] = [];
  /** `count` is 1 for a single click, 2 for the second of a double click, and so on. */
  private lastClick: (Pointer & { time: number; count: number }) | null = null;
  private readonly selection: Selection;

  constructor(private readonly scene: Scene) {
    this.selection = new Selection(scene);
  }

  dispatch(report: MouseReport): void {
    const { display, stage, listeners, left } = this.scene;
    if (display.terminalTop === undefined) return;
    const { action, shift, ctrl, meta } = report;
    const screenY = report.y - display.terminalTop;
    const screenX = report.x - left;
    const button = BUTTONS[report.button] ?? "none";
    const pointer: Pointer = { screenY, screenX, button, deltaY: 0, deltaX: 0, shift, ctrl, meta };
    const { trap } = listeners.focus;
    const hit = hitTest(stage, screenY, screenX);
    const target = trapAllows(trap, hit) ? hit : null;
    if (action === "wheel") this.turnWheel(target, pointer, report.button);
    else if (action === "release") this.release(target, pointer);
    else if (action === "move" && button !== "none") this.drag(pointer);
    else if (action === "move") this.hover(target, pointer);
    else if (target !== null) this.push(target, pointer);
    else if (trap !== null) deliver(trap, "onClickOutside", pointer);
    if (action === "wheel" && this.press !== null) {
      this.scene.commit();
      this.selection.update();
    }
  }

  /** A key may take the view anywhere, past text that a virtual list has never mounted. */
  endSelecting(): void {
    this.selection.finish();
  }

  private push(target: HostNode, pointer: Pointer): void {
    const path = pathFrom(target);
    const bar = barAt(target, pointer);
    this.press = { target, path, bar, last: pointer, wasDragged: false };
    this.scene.listeners.focus.requestAround(target);
    if (bar !== null) {
      this.drag(pointer);
      return;
    }
    const isLeft = pointer.button === "left";
    if (isLeft) this.selection.clear();
    const isConsumed = bubble(path, "onMouseDown", pointer);
    if (isLeft && !isConsumed) this.selection.begin(target, pointer, this.countClicks(pointer));
  }

  /** Which of a run of quick clicks on one cell a click here would be. */
  private countClicks({ screenY, screenX }: Pointer): number {
    const { lastClick } = this;
    const isSameCell = lastClick?.screenY === screenY && lastClick.screenX === screenX;
    const isQuick = isSameCell && performance.now() - lastClick.time < DOUBLE_CLICK_MS;
    return isQuick ? lastClick.count + 1 : 1;
  }

  private drag(pointer: Pointer): void {
    const { press } = this;
    if (press === null) return;
    const { bar, path, last } = press;
    press.last = pointer;
    if (bar !== null) {
      press.wasDragged ||= pointer !== last;
      if (bar.isMounted) bar.scrollToBar(pointer.screenY - locate(bar).y);
      return;
    }
    const deltaY = pointer.screenY - last.screenY;
    const deltaX = pointer.screenX - last.screenX;
    if (deltaY === 0 && deltaX === 0) return;
    this.selection.extendTo(pointer);
    press.wasDragged ||= this.selection.replacesClick || path.some((node) => node.props.onDrag);
    bubble(path, "onDrag", { ...pointer, deltaY, deltaX });
  }

  private release(target: HostNode | null, released: Pointer): void {
    const { press } = this;
    this.press = null;
    this.selection.finish();
    if (press === null || press.bar instanceof PadNode) return;
    // Old terminals do not say which button came up.
    const pointer = { ...released, button: press.last.button };
    bubble(press.path, "onMouseUp", pointer);
    if (pointer.button !== "left" || press.wasDragged) return;
    // A press may replace the element under it, as selecting a row often does.
    const path = pathFrom(target).filter(
      (node) => !press.target.isMounted || press.path.includes(node),
    );
    const count = this.countClicks(pointer);
    this.lastClick = { ...pointer, time: performance.now(), count };
    bubble(path, "onClick", pointer);
    if (count % 2 === 0) bubble(path, "onDoubleClick", pointer);
  }

  private hover(target: HostNode | null, pointer: Pointer): void {
    const before = this.hovered;
    const path = pathFrom(target);
    this.hovered = path;
    for (const node of before) if (!path.includes(node)) deliver(node, "onMouseLeave", pointer);
    for (const node of path.toReversed())
      if (!before.includes(node)) deliver(node, "onMouseEnter", pointer);
    bubble(path, "onMouseMove", pointer);
  }

  private turnWheel(target: HostNode | null, pointer: Pointer, button: number): void {
    const deltaY = Number(button === WHEEL_DOWN) - Number(button === WHEEL_UP);
    const deltaX = Number(button === WHEEL_RIGHT) - Number(button === WHEEL_LEFT);
    const [rows, columns] = pointer.shift ? [0, deltaY + deltaX] : [deltaY, deltaX];
    for (const node of pathFrom(target)) {
      if (deliver(node, "onWheel", { ...pointer, deltaY, deltaX })) return;
      if (node instanceof PadNode && scrollBy(node, rows * WHEEL_STEP, columns * WHEEL_STEP))
        return;
      // A float is not part of what lies under it, even if it is inside it in the tree.
      if (node instanceof WindowNode && node.floatsOverStage) return;
    }
  }
}

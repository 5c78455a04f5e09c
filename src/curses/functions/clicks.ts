import type { MouseReport } from "../input/events.js";
import type { InputQueue } from "../input/input-queue.js";
import * as masks from "../input/mouse-masks.js";
import type { MEVENT, MouseState } from "../input/mouse-state.js";
import type { Screen } from "../screen/screen.js";

const CLICK_KINDS = [
  masks.BUTTON1_CLICKED,
  masks.BUTTON1_DOUBLE_CLICKED,
  masks.BUTTON1_TRIPLE_CLICKED,
];

function bitOf({ action, button }: MouseReport): masks.mmask_t {
  if (action === "move") return masks.REPORT_MOUSE_POSITION;
  const kind = action === "release" ? masks.BUTTON1_RELEASED : masks.BUTTON1_PRESSED;
  return masks.buttonBit(button, kind);
}

function modifierBitsOf({ ctrl, shift, meta }: MouseReport): masks.mmask_t {
  return (
    (ctrl ? masks.BUTTON_CTRL : 0) |
    (shift ? masks.BUTTON_SHIFT : 0) |
    (meta ? masks.BUTTON_ALT : 0)
  );
}

/** The report `ahead` places down the queue, if it comes within `interval` of the one before. */
async function followingReport(
  queue: InputQueue,
  ahead: number,
  interval: number,
): Promise<MouseReport | undefined> {
  const deadline = (queue.peek(ahead - 1)?.time ?? 0) + interval;
  if (queue.length === ahead) await queue.changed(deadline - Date.now());
  const token = queue.peek(ahead);
  return token?.event?.type === "mouse" && token.time <= deadline ? token.event : undefined;
}

/** The longest run of clicks that the mask asks for, starting with the press at the queue's head. */
async function countClicks(
  queue: InputQueue,
  mouse: MouseState,
  first: MouseReport,
): Promise<number> {
  const { button } = first;
  const wanted = CLICK_KINDS.map((kind) => (mouse.mask & masks.buttonBit(button, kind)) !== 0);
  let found = 0;
  for (let click = 0; click <= wanted.lastIndexOf(true); click++) {
    // As in ncurses, the clicks of a double click need not be in one place.
    const press = click === 0 ? first : await followingReport(queue, 2 * click, mouse.interval);
    if (press?.action !== "press" || press.button !== button) break;
    const release = await followingReport(queue, 2 * click + 1, mouse.interval);
    if (release?.action !== "release" || release.button !== button) break;
    if (release.y !== press.y || release.x !== press.x) break;
    if (wanted[click]) found = click + 1;
  }
  return found;
}

/**
 * Takes the report `first` from the head of the queue, with those that make up a click with it.
 * Gives null for an event that the mask leaves out.
 */
export async function takeMouseEvent(screen: Screen, first: MouseReport): Promise<MEVENT | null> {
  const { queue, mouse } = screen.keyboard;
  const canClick = first.action === "press" && mouse.interval > 0;
  const clicks = canClick ? await countClicks(queue, mouse, first) : 0;
  // The queue may have been flushed during the wait.
  if (queue.peek()?.event !== first) return null;
  const count = Math.max(2 * clicks, 1);
  const last = queue.peek(count - 1)?.event;
  for (let taken = 0; taken < count; taken++) queue.shift();

  const bit = clicks > 0 ? masks.buttonBit(first.button, CLICK_KINDS[clicks - 1]) : bitOf(first);
  if ((bit & mouse.mask) === 0 || last?.type !== "mouse") return null;
  const y = last.y - (screen.terminal.inline ? (screen.updater.inlineTop ?? 0) : 0);
  return { id: 0, y, x: last.x, z: 0, bstate: bit | modifierBitsOf(last) };
}

import { EventEmitter } from "node:events";
import { start_color } from "../../src/curses/functions/color.js";
import { closeScreen, openScreen } from "../../src/curses/functions/initscr.js";
import * as curses from "../../src/curses/index.js";
import { type Call, type Result, SIGWINCH, updates } from "./calls.js";
import { Observer } from "./observe.js";
import type { Program, Setup, Step } from "./program.js";

const WINDOW_SLOTS = 7;
const PANEL_SLOTS = 4;
const functions = curses as unknown as Record<string, (...args: unknown[]) => unknown>;

function keep<T>(slots: (T | null)[], value: T | null): number {
  const slot = slots.indexOf(null);
  slots[slot] = value;
  return value === null ? -1 : slot;
}

/** Runs steps on our core, as driver.c runs them on ncurses. */
export class Machine {
  readonly screen;
  readonly windows: (curses.WINDOW | null)[] = new Array(WINDOW_SLOTS).fill(null);
  readonly panels: (curses.PANEL | null)[] = new Array(PANEL_SLOTS).fill(null);
  readonly digests: number[] = [];
  readonly observer;
  private readonly output;

  constructor({ lines, columns, hasColors, hasWideText }: Setup, { verbose = false } = {}) {
    this.observer = new Observer(verbose, hasWideText);
    const output = Object.assign(new EventEmitter(), { rows: lines, columns, write: () => true });
    this.output = output;
    const env = { LANG: "C.UTF-8" };
    this.screen = openScreen({ type: "xterm-256color", output, input: null, env, query: false });
    if (hasColors) start_color();
    curses.refresh();
    this.windows[0] = this.screen.stdscr;
  }

  /** Whether there is a free slot for what `call` makes. */
  hasRoomFor({ result }: Call): boolean {
    if (result === "newWin") return this.windows.includes(null);
    return result !== "newPanel" || this.panels.includes(null);
  }

  /** The arguments of `step`, with windows and panels in place of their slots. */
  resolve({ call, args }: Step): unknown[] {
    return args.map((value, index) => {
      const kind = call.kinds[index];
      if (kind === "win") return this.windows[Number(value)] ?? null;
      return kind === "panel" ? (this.panels[Number(value)] ?? null) : value;
    });
  }

  run(step: Step) {
    const { observer } = this;
    observer.begin(this.digests.length);
    const args = this.resolve(step);
    const value =
      step.call === SIGWINCH ? this.refreshAfterResize(args) : functions[step.call.name](...args);
    observer.value(this.account(step.call.result, value, Number(step.args[0])));
    observer.screen(this.screen, updates(step.call) && value === curses.OK);
    observer.windows(this.windows);
    this.digests.push(observer.digest);
  }

  close() {
    closeScreen(this.screen);
  }

  private refreshAfterResize([rows, columns]: unknown[]): number {
    Object.assign(this.output, { rows, columns }).emit("resize");
    curses.refresh();
    return curses.refresh();
  }

  /** Keeps the slots up to date, and gives windows and panels as their slots. */
  private account(result: Result, value: unknown, firstSlot: number): unknown {
    const slots: unknown[] = /panel/i.test(result) ? this.panels : this.windows;
    if (result === "void") return [];
    if (result.startsWith("new")) return keep(slots, value);
    if (result.startsWith("del") && value === curses.OK) slots[firstSlot] = null;
    return (result === "win" || result === "panel") && value !== null
      ? slots.indexOf(value)
      : value;
  }
}

/** Everything that the digests of `program` are made from, as text. */
export function traceOnCore(program: Program): string {
  const machine = new Machine(program, { verbose: true });
  for (const step of program.steps) machine.run(step);
  machine.close();
  return machine.observer.trace;
}

// Compares what something costs with few items and with many.
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import type { ReactNode } from "react";
import { type RenderOptions, render } from "react-curses";
import { median } from "./median.js";
import { COLUMNS, LOG, ROWS } from "./scenes/content.js";

const ROUNDS = 7;
const STEPS = 900;
export const collect = globalThis.gc as () => void;
export const lineAt = (index: number): string => LOG[index % LOG.length];

export function cpuSince(before: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function mount(element: ReactNode, options: RenderOptions = {}) {
  let wake = (): void => {};
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
  const size = { rows: ROWS, columns: COLUMNS };
  const stdout = Object.assign(new EventEmitter(), size, { isTTY: true, write: () => true });
  const env = { TERM: "xterm-256color" };
  const { unmount } = render(element, { ...options, stdin, stdout, env, onFrame: () => wake() });
  /** Resolves once the frame that `act` causes has been sent. */
  const frame = (act: () => unknown): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
      act();
    });
  /** The CPU milliseconds of each frame that `act` causes. Then unmounts. */
  async function time(act: (step: number) => unknown, steps = STEPS): Promise<number> {
    collect();
    const before = process.cpuUsage();
    for (let step = 1; step <= steps; step++) await frame(() => act(step));
    const cost = cpuSince(before) / steps;
    unmount();
    return cost;
  }
  const setColumns = (columns: number) => Object.assign(stdout, { columns }).emit("resize");
  return { stdin, frame, time, setColumns, unmount };
}

export type Case = [
  name: string,
  few: number,
  many: number,
  measure: (count: number) => number | Promise<number>,
];

/** Prints one row of JSON for each case. */
export async function compare(cases: Case[]): Promise<void> {
  for (const [name, few, many, measure] of cases) {
    const [small, large]: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await measure(few));
      large.push(await measure(many));
    }
    console.log(JSON.stringify([name, few, median(small), many, median(large)]));
  }
}

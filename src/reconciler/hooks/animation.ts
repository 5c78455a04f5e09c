import { useCallback, useLayoutEffect, useState } from "react";

export interface AnimationOptions {
  /** Milliseconds from one frame to the next. Default: 100. */
  interval?: number;
  /** While false, it stands still. It then starts again from 0. Default: true. */
  isActive?: boolean;
  /** Counts from when the clock started, so that all such animations tick together. Default: false. */
  isInStep?: boolean;
}

export interface Animation {
  /** How many intervals have passed. */
  readonly frame: number;
  /** How many milliseconds have. */
  readonly time: number;
  /** The milliseconds since the tick before. */
  readonly delta: number;
  /** Starts again from 0. */
  readonly reset: () => void;
}

interface Ticker {
  dueAt: number;
  tick(now: number): void;
}

const DEFAULT_INTERVAL = 100;
/** A timer cannot wait longer. */
const LONGEST_INTERVAL = 2 ** 31 - 1;
const START = { frame: 0, time: 0, delta: 0 };

// One timer serves every animation, so that those that are due together cost one frame.
const tickers = new Set<Ticker>();
let timer: NodeJS.Timeout | undefined;
let timerDueAt = Infinity;
let clockStart = 0;

function wakeAt(dueAt: number, now: number): void {
  if (dueAt >= timerDueAt) return;
  clearInterval(timer);
  timerDueAt = dueAt;
  timer = setInterval(tickAll, Math.max(1, Math.ceil(dueAt - now)));
}

function tickAll(): void {
  // A timer may fire a little early.
  const now = Math.max(performance.now(), timerDueAt);
  timerDueAt = Infinity;
  let next = Infinity;
  for (const ticker of tickers) {
    if (ticker.dueAt <= now) ticker.tick(now);
    next = Math.min(next, ticker.dueAt);
  }
  wakeAt(next, now);
}

/** Calls `show` at each interval, until the returned function is called. */
function animate(
  interval: number,
  isInStep: boolean,
  show: (state: typeof START) => void,
): () => void {
  let lastTick = Math.floor(performance.now());
  if (tickers.size === 0) clockStart = lastTick;
  const start = isInStep ? clockStart : lastTick;
  const ticker: Ticker = {
    dueAt: start + interval,
    tick(now) {
      const frame = Math.floor((now - start) / interval + 1e-9);
      this.dueAt = start + (frame + 1) * interval;
      show({ frame, time: now - start, delta: now - lastTick });
      lastTick = now;
    },
  };
  if (ticker.dueAt <= lastTick) ticker.tick(lastTick);
  tickers.add(ticker);
  wakeAt(ticker.dueAt, lastTick);
  return () => {
    tickers.delete(ticker);
    if (tickers.size > 0) return;
    clearInterval(timer);
    timerDueAt = Infinity;
  };
}

/** Renders the component again at each interval, and says how far the animation has got. */
export function useAnimation(options: AnimationOptions = {}): Animation {
  const { interval: wanted = DEFAULT_INTERVAL, isActive = true, isInStep = false } = options;
  const interval = Number.isFinite(wanted)
    ? Math.min(Math.max(wanted, 1), LONGEST_INTERVAL)
    : DEFAULT_INTERVAL;
  const [resets, setResets] = useState(0);
  const reset = useCallback(() => setResets((count) => count + 1), []);
  const run = `${interval} ${resets}`;
  const [shown, show] = useState({ state: START, run, isActive });
  const restarts = isActive && !(shown.isActive && shown.run === run);
  if (restarts || isActive !== shown.isActive) {
    show({ state: restarts ? START : shown.state, run, isActive });
  }
  useLayoutEffect(() => {
    if (isActive) return animate(interval, isInStep, (state) => show({ state, run, isActive }));
  }, [interval, isInStep, isActive, run]);
  return { ...shown.state, reset };
}

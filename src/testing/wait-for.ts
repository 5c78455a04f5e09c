import { performance } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import type { AppUnderTest } from "./app-under-test.js";
import { describe, errorWithScreen } from "./errors.js";
import { indexIn } from "./find.js";
import type { TestInstance, WaitOptions } from "./types.js";

type Condition = Parameters<TestInstance["waitFor"]>[0];

/** A condition may rest on anything, not just on frames, so it has to be asked again and again. */
const POLL_MS = 5;

async function holds(condition: Condition, frame: string, strict: boolean): Promise<boolean> {
  if (typeof condition !== "function") return indexIn(frame, condition) >= 0;
  const result = await condition(frame);
  // A function of assertions returns nothing.
  return (result === undefined && !strict) || Boolean(result);
}

export async function waitFor(
  app: AppUnderTest,
  condition: Condition,
  { timeout = 2000, strict = false }: WaitOptions = {},
): Promise<void> {
  const deadline = performance.now() + timeout;
  for (;;) {
    const isLastTry = !(performance.now() < deadline);
    await app.settle();
    const frame = app.lastFrame;
    let failure: unknown;
    try {
      if (await holds(condition, frame, strict)) return;
    } catch (error) {
      failure = error;
    }
    if (isLastTry) {
      const wanted = typeof condition === "function" ? "its condition" : describe(condition);
      const reason = failure instanceof Error ? `: ${failure.message}` : ".";
      throw errorWithScreen(
        `waitFor gave up on ${wanted} after ${timeout} ms${reason}`,
        frame,
        failure,
      );
    }
    await pause(POLL_MS);
  }
}

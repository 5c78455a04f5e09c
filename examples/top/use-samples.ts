import { useEffect, useState } from "react";
import { explain } from "../explain.js";
import type { Sample, Sampler } from "./sampler.js";

/** Enough to fill the widest screen. */
const LONGEST_HISTORY = 1000;

export interface Samples {
  readonly latest: Sample;
  /** CPU use, oldest first. */
  readonly history: number[];
  /** Why the last attempt to sample failed. */
  readonly problem?: string;
}

/** Takes a sample every `delay` milliseconds, or none while that is undefined. */
export function useSamples(first: Sample, sampler: Sampler, delay: number | undefined): Samples {
  const [samples, setSamples] = useState<Samples>({ latest: first, history: [first.cpu] });
  // Each sample sets the timer for the next, so slow ones cannot pile up.
  useEffect(() => {
    if (delay === undefined) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const next = await sampler().then(
        (latest) => ({ latest, history: [...samples.history, latest.cpu].slice(-LONGEST_HISTORY) }),
        (error) => ({ ...samples, problem: explain(error) }),
      );
      if (isWanted) setSamples(next);
    }, delay);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [sampler, delay, samples]);
  return samples;
}

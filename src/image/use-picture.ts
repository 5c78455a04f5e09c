import { useEffect, useMemo, useState } from "react";
import { type Graphics, newpicture, type PICTURE } from "../curses/index.js";
import { useCapabilities } from "../reconciler/index.js";
import { decodeNow, decoder } from "./decoder/decoder.js";
import type { Job, Outcome } from "./decoder/program.js";
import { type Extent, type Fit, fitInto } from "./pixels/fitting.js";
import { scale } from "./pixels/scale.js";
import { recall, remember } from "./recent.js";
import type { Measured } from "./source.js";

/** A larger box gets a coarser picture, to keep its frame short. kitty stretches that smoothly. */
const MAX_SHOWN_PIXELS = { kitty: 2_000_000, other: 8_000_000 };
/** A picture fills no more rows or columns of its box than this. */
const MAX_SIDE = 1024;

/** Null while there is nothing to show yet. */
type Result = PICTURE | Error | null;

/** A result that is at hand, or else the job that will give it. */
type Attempt =
  | { readonly result: Result }
  | { readonly job: Job; readonly finish: (outcome: Outcome) => Result };

function attempt(
  source: Measured,
  box: Extent,
  { method, cellWidth, cellHeight }: Graphics,
  fit: Fit,
  canWait: boolean,
): Attempt {
  const [lines, columns] = [Math.min(box.height, MAX_SIDE), Math.min(box.width, MAX_SIDE)];
  if (lines === 0 || columns === 0) return { result: null };
  const [width, height] = [columns * cellWidth, lines * cellHeight];
  const most = MAX_SHOWN_PIXELS[method === "kitty" ? method : "other"];
  const detail = Math.min(1, Math.sqrt(most / (width * height)));
  const canvas = { width: Math.ceil(width * detail), height: Math.ceil(height * detail) };
  const fitting = fitInto(source, canvas, fit);
  if ("pixels" in source)
    return { result: newpicture(scale(source.pixels, fitting), lines, columns) };

  const key = `${source.key} ${JSON.stringify(fitting)}`;
  const finish = (outcome: Outcome): Result => {
    if ("error" in outcome) return outcome.error;
    remember(key, outcome.pixels);
    return newpicture(outcome.pixels, lines, columns);
  };
  const job = { key: source.key, file: source.file, fitting };
  const pixels = recall(key);
  if (pixels !== undefined) return { result: finish({ pixels }) };
  return canWait ? { job, finish } : { result: finish(decodeNow(job)) };
}

/** The picture for a box of so many cells. While another size is made, the last one stays. */
export function usePicture(source: Measured, box: Extent, graphics: Graphics, fit: Fit): Result {
  const { isPrinted } = useCapabilities();
  const current = useMemo(
    () => attempt(source, box, graphics, fit, !isPrinted),
    [source, box, graphics, fit, isPrinted],
  );
  const [last, setLast] = useState<{ source: Measured; result: Result } | null>(null);
  useEffect(() => {
    if ("pixels" in source) return;
    if ("result" in current) return setLast({ source, result: current.result });
    return decoder.request(current.job, source.width * source.height, (outcome) =>
      setLast({ source, result: current.finish(outcome) }),
    );
  }, [source, current]);
  if ("result" in current) return current.result;
  return last?.source === source ? last.result : null;
}

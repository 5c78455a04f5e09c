import { useEffect, useMemo, useReducer } from "react";
import { CHUNK_SIZE, type Document, type Line } from "../text/document.js";

/** Counting stops this far past the screen: nobody should pay for the end of a file unseen. */
const LOOK_AHEAD = 16 * 2 ** 20;

export interface LineNumbers {
  readonly first: number;
  readonly last: number;
  /** Undefined until the count has reached the end. */
  readonly total: number | undefined;
}

/** The numbers of the lines on show, counted between keys. Undefined while that takes time. */
export function useLineNumbers(document: Document, lines: Line[]): LineNumbers | undefined {
  const { source, format, end } = document;
  // The line breaks before each chunk. A file that is replaced has a new `format`.
  const counts = useMemo(() => [0], [format]);
  const [, update] = useReducer((tick: number) => tick + 1, 0);
  const bottom = lines.at(-1)?.start ?? 0;
  const goal = Math.min(bottom + LOOK_AHEAD, end);

  useEffect(() => {
    let task: NodeJS.Immediate | undefined;
    const isBehind = (): boolean => counts.length * CHUNK_SIZE <= Math.min(goal, source.size);
    const countChunk = (): void => {
      const start = (counts.length - 1) * CHUNK_SIZE;
      counts.push(counts[counts.length - 1] + document.countBreaks(start, start + CHUNK_SIZE));
      if (isBehind()) task = setImmediate(countChunk);
      else update();
    };
    if (isBehind()) task = setImmediate(countChunk);
    return () => clearImmediate(task);
  }, [document, source, counts, goal]);

  const numberAt = (offset: number): number | undefined => {
    const chunk = Math.floor(offset / CHUNK_SIZE);
    if (chunk >= counts.length) return undefined;
    return 1 + counts[chunk] + document.countBreaks(chunk * CHUNK_SIZE, offset);
  };
  const last = lines.length > 0 ? numberAt(bottom) : undefined;
  if (last === undefined) return undefined;
  const isCounted = !source.isArriving && counts.length * CHUNK_SIZE > end;
  return {
    first: last - document.countBreaks(lines[0].start, bottom),
    last,
    total: isCounted ? numberAt(document.lineStart(end)) : undefined,
  };
}

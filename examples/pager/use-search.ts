import { setImmediate } from "node:timers/promises";
import { useEffect, useMemo, useRef, useState } from "react";
import type { Document } from "../text/document.js";
import { findLine, findNext, findPrevious, type Job, type Match, patternFor } from "./search.js";
import type { View } from "./use-view.js";
import { ORIGIN } from "./viewport.js";

export interface Search {
  readonly query: string;
  /** What to highlight, and the match that was found last. */
  readonly pattern: RegExp | undefined;
  readonly match: Match | undefined;
  /** That it is under way, or that it failed. */
  readonly message: string | undefined;
  readonly start: (query: string) => void;
  readonly repeat: (direction: "next" | "previous") => void;
  readonly goToLine: (number: number) => void;
  /** Stops what is under way and takes the message away. */
  readonly stop: () => void;
  readonly clear: () => void;
}

/** Searches that work through the document between keys, and move the view to what they find. */
export function useSearch(document: Document, view: View): Search {
  const [query, setQuery] = useState("");
  const [match, setMatch] = useState<Match>();
  const [message, setMessage] = useState<string>();
  const running = useRef<AbortController>(undefined);
  const pattern = useMemo(() => (query === "" ? undefined : patternFor(query)), [query]);
  useEffect(() => () => running.current?.abort(), []);

  const stop = (): void => {
    running.current?.abort();
    setMessage(undefined);
  };

  /** The first step is taken at once, so a near match is found before the next key is read. */
  async function run<Found>(job: Job<Found>, onDone: (found: Found) => void): Promise<void> {
    stop();
    running.current = new AbortController();
    const { signal } = running.current;
    const { generation } = document.source;
    let step = job.next();
    if (!step.done) setMessage("Searching; any key stops");
    for (; !step.done; step = job.next()) {
      await (step.value ?? setImmediate());
      if (signal.aborted) return;
      if (document.source.generation !== generation) return stop();
    }
    setMessage(undefined);
    onDone(step.value);
  }

  function search(text: string, find: typeof findNext, last: Match | undefined): void {
    // Once the user has scrolled away from the last match, the search starts from what they see.
    const isOnShow = view.lines.some(({ start }) => start === last?.offset);
    const from = last && isOnShow ? last : { offset: view.position.offset, index: -1 };
    void run(find(document, patternFor(text), from), (found) => {
      if (!found) return setMessage(`Not found ${find === findNext ? "below" : "above"}: ${text}`);
      setMatch(found);
      view.moveTo(view.viewport.showing(found));
    });
  }

  const repeat: Search["repeat"] = (direction) => {
    if (query === "") setMessage("Search with / first");
    else search(query, direction === "next" ? findNext : findPrevious, match);
  };

  return {
    query,
    pattern,
    match,
    message,
    repeat,
    stop,
    start(text) {
      if (text === "") return repeat("next");
      setQuery(text);
      setMatch(undefined);
      search(text, findNext, undefined);
    },
    goToLine(number) {
      void run(findLine(document, number), (offset) => view.moveTo({ ...ORIGIN, offset }));
    },
    clear: () => setQuery(""),
  };
}

import { useEffect, useState } from "react";
import type { Contents, Input } from "./input.js";

/** In milliseconds. */
const INTERVAL = 200;
/** After reading this many characters again, it rests for one more interval. */
const LENGTH_PER_INTERVAL = 200_000;

/** The contents, read again as a pipe fills or a file is saved. */
export function useContents(input: Input): Contents & { readonly version: number } {
  const [contents, setContents] = useState(() => {
    input.document.source.refresh();
    return { ...input.read(), version: input.document.source.version };
  });
  useEffect(() => {
    const { source } = input.document;
    const look = (): void => {
      source.refresh();
      if (source.version !== contents.version)
        setContents({ ...input.read(), version: source.version });
    };
    const isEmptyPipe = contents.isArriving && contents.text === "";
    if (isEmptyPipe) {
      look();
      return source.subscribe(look);
    }
    const timer = setInterval(look, INTERVAL * (1 + contents.text.length / LENGTH_PER_INTERVAL));
    return () => clearInterval(timer);
  }, [input, contents]);
  return contents;
}

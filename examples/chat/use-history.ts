import { useState } from "react";

export interface History {
  readonly add: (text: string) => void;
  /** The text before or after the one that is shown, or undefined at either end. */
  readonly step: (by: -1 | 1, shown: string) => string | undefined;
}

/** What has been sent. As in a shell, edits and the unsent draft are kept while one looks round. */
export function useHistory(): History {
  const [sent, setSent] = useState<readonly string[]>([]);
  const [visit, setVisit] = useState({ at: 0, texts: [""] });
  return {
    add(text) {
      const all = sent.at(-1) === text ? sent : [...sent, text];
      setSent(all);
      setVisit({ at: all.length, texts: [...all, ""] });
    },
    step(by, shown) {
      const text: string | undefined = visit.texts[visit.at + by];
      if (text !== undefined)
        setVisit({ at: visit.at + by, texts: visit.texts.with(visit.at, shown) });
      return text;
    },
  };
}

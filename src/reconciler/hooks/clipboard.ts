import { useMemo } from "react";
import { useApplication } from "./context.js";

export interface Clipboard {
  /** Puts `text` on the user's clipboard. No terminal says whether that worked. */
  readonly copy: (text: string) => void;
}

/** Copies text to the clipboard of whoever sits at the terminal. */
export function useClipboard(): Clipboard {
  const { terminal } = useApplication().scene.screen;
  return useMemo(
    () => ({
      copy(text) {
        if (typeof text !== "string") throw new TypeError("copy() needs a string.");
        terminal.copy(text);
      },
    }),
    [terminal],
  );
}

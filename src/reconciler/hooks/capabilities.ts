import { useCallback, useLayoutEffect, useSyncExternalStore } from "react";
import type { SCREEN } from "../../curses/host.js";
import { useApplication } from "./context.js";
import { useIsPrinted } from "./printed.js";

/** Something that the terminal may say only after the first frame. */
function useFeature<Value>(read: (terminal: SCREEN["terminal"]) => Value): Value {
  const { terminal } = useApplication().scene.screen;
  const subscribe = useCallback(
    (changed: () => void) => terminal.on("features", changed),
    [terminal],
  );
  return useSyncExternalStore(subscribe, () => read(terminal));
}

export interface Capabilities {
  /** How many colours the terminal shows: 0, 8, 16, 88, 256 or 16,777,216. */
  readonly colorCount: number;
  /** False where the locale names a charset other than UTF-8. */
  readonly hasUnicode: boolean;
  /** False on a pipe, a file or a dumb terminal, and in `renderToString`. */
  readonly isInteractive: boolean;
  /** True in what `<Static>` or `print` puts in the scrollback, where nothing can scroll. */
  readonly isPrinted: boolean;
  /** Whether Shift+Enter can be told from Enter. False until the terminal has said so. */
  readonly hasKeyModifiers: boolean;
}

/** What the terminal is good for. Follows what it says of itself. */
export function useCapabilities(): Capabilities {
  const { features, plain } = useApplication().scene.screen.terminal;
  const colorCount = useFeature((terminal) => terminal.features.colors);
  const hasKeyModifiers = useFeature((terminal) => terminal.hasKeyModifiers);
  const isPrinted = useIsPrinted();
  return {
    colorCount,
    hasUnicode: features.utf8,
    isInteractive: !plain,
    isPrinted,
    hasKeyModifiers,
  };
}

/** Whether the app is being read out as lines of text, and not drawn. It never changes. */
export function useScreenReader(): boolean {
  return useApplication().hasScreenReader;
}

export type ColorScheme = "light" | "dark";

/** Whether the terminal's background is light or dark; undefined until it says, if it ever does. */
export function useColorScheme(): ColorScheme | undefined {
  const { terminal } = useApplication().scene.screen;
  useLayoutEffect(() => {
    terminal.watchColorScheme(true);
    return () => terminal.watchColorScheme(false);
  }, [terminal]);
  return useFeature(({ features }) => features.colorScheme);
}

import { useLayoutEffect, useMemo, useSyncExternalStore } from "react";
import type { SCREEN } from "../../curses/host.js";
import { useApplication } from "./context.js";
import { useIsPrinted } from "./printed.js";

type Terminal = SCREEN["terminal"];

/** Something that the terminal may say only after the first frame. */
function useFeature<Value>(terminal: Terminal, read: (terminal: Terminal) => Value): Value {
  // A new function for the snapshot would give each render a passive effect to run.
  const store = useMemo(
    () => ({
      subscribe: (changed: () => void) => terminal.on("features", changed),
      snapshot: () => read(terminal),
    }),
    [terminal, read],
  );
  return useSyncExternalStore(store.subscribe, store.snapshot);
}

const readColorCount = ({ features }: Terminal): number => features.colors;
const readKeyModifiers = (terminal: Terminal): boolean => terminal.hasKeyModifiers;
const readColorScheme = ({ features }: Terminal): ColorScheme | undefined => features.colorScheme;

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
  const { terminal } = useApplication().scene.screen;
  const { features, plain } = terminal;
  const colorCount = useFeature(terminal, readColorCount);
  const hasKeyModifiers = useFeature(terminal, readKeyModifiers);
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
  return useFeature(terminal, readColorScheme);
}

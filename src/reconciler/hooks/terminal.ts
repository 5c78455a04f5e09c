import { useMemo, useSyncExternalStore } from "react";
import type { SCREEN, WINDOW } from "../../curses/host.js";
import { useApplication } from "./context.js";

export interface AppControls {
  /** Unmounts the app. `waitUntilExit` rejects with an `Error`, and resolves with anything else. */
  readonly exit: (result?: unknown) => void;
  /** Hands the terminal back while `action` runs, as for an editor or a shell, then repaints. */
  readonly suspend: <Result>(action: () => Result | Promise<Result>) => Promise<Result>;
}

/** Ends or suspends the app. */
export function useApp(): AppControls {
  const application = useApplication();
  return useMemo(
    () => ({
      exit: (result) => application.exit(result),
      suspend: (action) => application.suspend(action),
    }),
    [application],
  );
}

export interface WindowSize {
  readonly rows: number;
  readonly columns: number;
}

/** The size of the terminal, or of the window that the app is mounted in. Follows resizes. */
export function useWindowSize(): WindowSize {
  const application = useApplication();
  return useSyncExternalStore(application.subscribeToSize, () => application.size);
}

export interface Curses {
  readonly screen: SCREEN;
  readonly stdscr: WINDOW;
  /** Schedules a frame with every touched window. */
  readonly refresh: () => void;
}

/** The curses screen under the app. */
export function useCurses(): Curses {
  const { scene } = useApplication();
  return useMemo(
    () => ({ screen: scene.screen, stdscr: scene.screen.stdscr, refresh: scene.requestFrame }),
    [scene],
  );
}

export interface Capabilities {
  /** How many colours the terminal shows: 0, 8, 16, 88, 256 or 16,777,216. */
  readonly colorCount: number;
  /** False where the locale names a charset other than UTF-8. */
  readonly hasUnicode: boolean;
  /** False on a pipe, a file or a dumb terminal, and in `renderToString`. */
  readonly isInteractive: boolean;
}

/** What the output is good for. */
export function useCapabilities(): Capabilities {
  const { features, plain } = useApplication().scene.screen.terminal;
  return { colorCount: features.colors, hasUnicode: features.utf8, isInteractive: !plain };
}

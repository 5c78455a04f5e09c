import { type ReactNode, useCallback, useMemo, useSyncExternalStore } from "react";
import type { SCREEN, WINDOW } from "../../curses/host.js";
import { useApplication } from "./context.js";
import type { SetOverlay } from "./overlays.js";

export interface AppControls {
  /** Unmounts the app. `waitUntilExit` rejects with an `Error`, and resolves with anything else. */
  readonly exit: (result?: unknown) => void;
  /** Hands the terminal back while `action` runs, as for an editor or a shell, then repaints. */
  readonly suspend: <Result>(action: () => Result | Promise<Result>) => Promise<Result>;
  /**
   * Prints `node` into the scrollback: inline now, and on a full screen when that is handed back.
   * It is a tree of its own, and sees none of the app's contexts.
   */
  readonly print: (node: ReactNode) => void;
  /**
   * Prints text as the console does. If it holds a command to the terminal, such as a bell or an
   * OSC sequence, it goes out as it is, and the frame is painted again. Never give it users' text.
   */
  readonly write: (text: string) => void;
  /** Takes the mouse, or leaves it to the terminal. `undefined` goes back to the `mouse` option. */
  readonly setMouse: (isCaptured: boolean | undefined) => void;
}

/** Ends or suspends the app, prints above it, or decides who has the mouse. */
export function useApp(): AppControls {
  const application = useApplication();
  return useMemo(
    () => ({
      exit: (result) => application.exit(result),
      suspend: (action) => application.suspend(action),
      print: (node) => application.print(node),
      write: (text) => application.write(text),
      setMouse: (isCaptured) => application.setMouse(isCaptured),
    }),
    [application],
  );
}

/** Renders nodes after the app's own tree, outside its contexts. One function serves the whole app. */
export function useOverlay(): SetOverlay {
  return useApplication().overlays.set;
}

export interface WindowSize {
  readonly rows: number;
  readonly columns: number;
}

/** The size of the terminal, or of the window that the app is mounted in. Follows resizes. */
export function useWindowSize(): WindowSize {
  const application = useApplication();
  const read = useCallback(() => application.size, [application]);
  return useSyncExternalStore(application.subscribeToSize, read);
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

import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { SCREEN, WINDOW } from "../../curses/host.js";
import type { CursorPosition } from "../props/event-types.js";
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

export interface CursorControls {
  /** Shows the cursor at a place on the screen; `undefined` hides it. May be called while rendering. */
  readonly setCursorPosition: (position: CursorPosition | undefined) => void;
}

/** Places the terminal's own cursor. To place it within an element, use the `cursor` prop. */
export function useCursor(): CursorControls {
  const { scene } = useApplication();
  const [holder] = useState<{ position: CursorPosition | undefined }>({ position: undefined });
  useLayoutEffect(() => {
    scene.listeners.hookCursors.add(holder);
    return () => void scene.listeners.hookCursors.delete(holder);
  }, [scene, holder]);
  return useMemo(
    () => ({
      setCursorPosition(position) {
        holder.position = position;
        scene.requestFrame();
      },
    }),
    [scene, holder],
  );
}

/** Sets the title of the terminal's window. The old one comes back on unmounting. */
export function useTitle(title: string): void {
  const { terminal } = useApplication().scene.screen;
  useLayoutEffect(() => {
    terminal.setTitle(title);
    return () => void terminal.setTitle(null);
  }, [terminal, title]);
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

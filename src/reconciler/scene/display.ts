import type { SCREEN, WINDOW } from "../../curses/host.js";
import type { SoftWraps } from "./soft-wraps.js";

/** Where a root shows: a whole screen, the lines below the prompt, a window, or plain text. */
export interface Display {
  readonly screen: SCREEN;
  /** The window that frames are refreshed into. */
  readonly target: WINDOW;
  /** The most rows that can show at once. */
  readonly rows: number;
  readonly columns: number;
  /** Whether `<Static>` has somewhere to print. */
  readonly hasScrollback: boolean;
  /** Whether the screen is the root's alone, and not that of an imperative program. */
  readonly ownsScreen: boolean;
  /** Whether to read keys, and so keep the process alive, even while nothing listens to them. */
  readonly alwaysReads: boolean;
  /** The terminal's row for the root's first, where that is known. */
  readonly terminalTop: number | undefined;
  /** Whether a frame may be sent now. */
  readonly takesFrames: boolean;

  createRootWindow(): WINDOW;
  /**
   * Sizes the target, and returns the rows that the root gets if it can do with them. Asks for those
   * of its content if they matter. `isCovered` says that a `<FullScreen>` is up.
   */
  fit(contentRows: () => number, isCovered: boolean): number;
  /** Takes the target to `newscr`. */
  refreshTarget(): void;
  /** Prints the rows of `page` above the frame. */
  print(page: WINDOW, wraps: SoftWraps): void;
  /** Leaves the last frame where it belongs, and hands back whatever was taken. */
  close(): void;
}

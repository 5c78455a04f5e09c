import type { ReactNode } from "react";
import type { Application } from "./application.js";
import type { CaughtErrorHandler } from "./root.js";

/** What `react-curses dev` puts beside an app. */
export interface Companion {
  /** Gives what is rendered in place of the app's own tree. */
  wrap(node: ReactNode): ReactNode;
  /** Takes an error that would have ended the app. */
  showError(error: unknown): void;
}

interface Development {
  accompany?(application: Application): Companion | undefined;
  onCaughtError?: CaughtErrorHandler;
}

/** Empty, unless `react-curses dev` runs the program. */
export const development: Development = {};

import { type Context, createContext, type ReactNode, useContext } from "react";
import type { Keys } from "../events/keys.js";
import type { Display } from "../scene/display.js";
import type { Scene } from "../scene/scene.js";
import type { Overlays } from "./overlays.js";
import type { WindowSize } from "./terminal.js";

/** An app as its hooks see it. */
export interface HookedApplication {
  readonly display: Display;
  readonly scene: Scene;
  readonly hasScreenReader: boolean;
  readonly keys: Keys;
  readonly overlays: Overlays;
  readonly inputHold: { hold(onEnd?: (isCaughtUp: boolean) => unknown): void };
  readonly size: WindowSize;
  readonly subscribeToSize: (observer: () => void) => () => void;
  exit(result?: unknown): void;
  print(node: ReactNode): void;
  write(text: string): void;
  setMouse(isCaptured: boolean | undefined): void;
  suspend<Result>(action: () => Result | Promise<Result>): Promise<Result>;
}

export const ApplicationContext: Context<HookedApplication | null> =
  createContext<HookedApplication | null>(null);

export function useApplication(): HookedApplication {
  const application = useContext(ApplicationContext);
  if (application === null) throw new Error("This hook only works inside react-curses's render().");
  return application;
}

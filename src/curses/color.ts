import { updateBindings } from "./state/current.js";
import type { Screen } from "./state/screen.js";

/** Starts colour on `screen` with -1 allowed, and leaves alone what its program has set up. */
export function enableDefaultColors(screen: Screen): void {
  const { palette } = screen;
  if (!palette.isStarted) {
    if (!palette.allowsDefault) palette.assumed = [-1, -1];
    palette.start();
  }
  palette.allowsDefault = true;
  updateBindings(screen);
}

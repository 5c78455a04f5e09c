import { useState } from "react";
import { Site } from "../listeners/fibers.js";

/** The calling component's place in the tree, for `FocusManager.isSiteInside`. */
export function useSite(): Site {
  return useState(() => new Site())[0];
}

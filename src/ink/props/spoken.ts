import type { AnyProps } from "../../reconciler/extension.js";
import type { BoxProps } from "./types.js";

/** The role and state of a box, as our elements take them. */
export function readSpoken({ "aria-role": role, "aria-state": state }: BoxProps): AnyProps {
  return {
    "aria-role": role ? String(role) : undefined,
    "aria-state": typeof state === "object" ? state : undefined,
  };
}

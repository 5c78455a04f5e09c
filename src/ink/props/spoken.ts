import type { AnyProps } from "../../reconciler/extension.js";
import type { BoxProps } from "./types.js";

/** The aria props of a box, as our elements take them. */
export function readSpoken(props: BoxProps): AnyProps {
  const { "aria-role": role, "aria-state": state, "aria-label": label } = props;
  return {
    "aria-hidden": props["aria-hidden"] ? true : undefined,
    "aria-role": role ? String(role) : undefined,
    "aria-state": typeof state === "object" ? state : undefined,
    // Ink's label stands for the content whatever the role, as our value does.
    "aria-valuetext": label ? String(label) : undefined,
  };
}

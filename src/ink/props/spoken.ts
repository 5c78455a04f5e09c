import type { AnyProps } from "../../reconciler/extension.js";
import type { BoxProps } from "./types.js";

const stringOrNone = (value: unknown): string | undefined => (value ? String(value) : undefined);

/** Ink's aria props, as our elements take them. */
export function readSpoken(props: BoxProps): AnyProps {
  const state = props["aria-state"];
  return {
    "aria-label": stringOrNone(props["aria-label"]),
    "aria-role": stringOrNone(props["aria-role"]),
    "aria-hidden": props["aria-hidden"],
    "aria-state": typeof state === "object" ? state : undefined,
  };
}

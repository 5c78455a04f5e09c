import { newpen, type PEN, type PenOptions } from "../../curses/host.js";
import type { AnyProps } from "./types.js";

/** The pen for options that have been checked. */
export function penOf(options: PenOptions): PEN {
  return newpen(options) as PEN;
}

/** The pen of an element that changes nothing of what it inherits. */
export const NO_PEN: PEN = penOf({});

/** The pen for an element's style props, which have the names of a pen's options. */
export function readPen(props: AnyProps): PEN {
  const { dimColor = null } = props;
  return penOf(dimColor === null ? props : { ...props, dim: dimColor });
}

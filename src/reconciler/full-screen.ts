import { createElement, type ReactNode } from "react";
import { Column, Window } from "./elements.js";
import { useCapabilities } from "./hooks/capabilities.js";
import { validateProps } from "./props/rules.js";
import type { ContainerProps } from "./props/types.js";

const COVER = {
  y: 0,
  x: 0,
  width: "100%",
  height: "100%",
  trapFocus: true,
  coversScreen: true,
} as const;

/**
 * While it is mounted, its children have the whole screen, the focus and the mouse. An inline app
 * goes to the alternate screen for that, and comes back as it was.
 */
export function FullScreen(props: Omit<ContainerProps, "ref">): ReactNode {
  validateProps("FullScreen", props);
  const { isInteractive, isPrinted } = useCapabilities();
  if (!isInteractive || isPrinted) return createElement(Column, props);
  return createElement(Window, { ...props, ...COVER });
}

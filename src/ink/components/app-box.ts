import type { ReactNode } from "react";
import { jsx } from "react/jsx-runtime";
import { useWindowSize } from "../hooks/app.js";
import { InkRoot } from "../nodes/elements.js";

/** Holds an app: as wide as the terminal, and as tall as the content. */
export function AppBox({ children }: { children?: ReactNode }): ReactNode {
  const { columns } = useWindowSize();
  return jsx(InkRoot, { flexDirection: "column", flexShrink: 0, width: columns, children });
}

import { type ReactNode, useInsertionEffect } from "react";

interface LifelineProps {
  /** Must be the same function in every render. */
  onCut: () => void;
  children?: ReactNode;
}

/** Calls `onCut` as React starts to take the tree down, while every element is still in place. */
export function Lifeline({ onCut, children }: LifelineProps): ReactNode {
  useInsertionEffect(() => onCut, [onCut]);
  return children;
}

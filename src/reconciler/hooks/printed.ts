import { type Context, createContext, createElement, type ReactNode, useContext } from "react";

const PrintedContext: Context<boolean> = createContext(false);

/** The element that has `children` printed once, above the frame. It then calls `onPrinted`. */
export function printedElement(
  children: ReactNode,
  props: { key?: number; onPrinted(): void },
): ReactNode {
  return createElement("Static", props, createElement(PrintedContext, { value: true }, children));
}

/** Whether this is inside `<Static>` or `print`, where nothing can scroll and so all must show. */
export function useIsPrinted(): boolean {
  return useContext(PrintedContext);
}

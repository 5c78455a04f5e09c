import { useInsertionEffect, useLayoutEffect, useRef } from "react";
import type { KeyHandler, PasteHandler } from "../props/event-types.js";
import { useApplication } from "./context.js";

export interface InputOptions {
  /** Default: true. */
  isActive?: boolean;
}

/** Keeps the latest `handler` in `handlers`, in the place that it got on becoming active. */
function useHandler<Arguments extends unknown[]>(
  handlers: Set<(...values: Arguments) => unknown>,
  handler: (...values: Arguments) => unknown,
  { isActive = true }: InputOptions,
): void {
  const latest = useRef(handler);
  useInsertionEffect(() => {
    latest.current = handler;
  });
  useLayoutEffect(() => {
    if (!isActive) return;
    const listener = (...values: Arguments): unknown => latest.current(...values);
    handlers.add(listener);
    return () => void handlers.delete(listener);
  }, [handlers, isActive]);
}

/** Calls `handler` for each key that no element consumed. Returning `true` consumes it. */
export function useInput(handler: KeyHandler, options: InputOptions = {}): void {
  useHandler(useApplication().keys.inputHandlers, handler, options);
}

/** Calls `handler` once for each paste that no element consumed, however long it is. */
export function usePaste(handler: PasteHandler, options: InputOptions = {}): void {
  useHandler(useApplication().keys.pasteHandlers, handler, options);
}

import { useEffect, useEffectEvent } from "react";
import type { Key } from "../services/key.js";
import { useServices } from "../services/services.js";

interface Options {
  /** Default: true. */
  isActive?: boolean;
}

/** Keeps a mode on, by way of `set`, while `isWanted`. */
export function useMode(set: (isOn: boolean) => void, isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return;
    set(true);
    return () => set(false);
  }, [set, isWanted]);
}

function useHandler<Args extends unknown[]>(
  handlers: Set<(...args: Args) => void>,
  handler: (...args: Args) => void,
  isActive: boolean,
): void {
  const latest = useEffectEvent(handler);
  useMode(useServices().input.setRawMode, isActive);
  useEffect(() => {
    if (!isActive) return;
    const entry = (...args: Args): void => latest(...args);
    handlers.add(entry);
    return () => void handlers.delete(entry);
  }, [handlers, isActive]);
}

/** Calls `handler` for every key. Characters that arrive together are one `input`. */
export function useInput(handler: (input: string, key: Key) => void, options: Options = {}): void {
  useHandler(useServices().input.keyHandlers, handler, options.isActive !== false);
}

/** Calls `handler` for each paste, which `useInput` then does not get. */
export function usePaste(handler: (text: string) => void, options: Options = {}): void {
  const { input } = useServices();
  useHandler(input.pasteHandlers, handler, options.isActive !== false);
  useMode(input.setBracketedPasteMode, options.isActive !== false);
}

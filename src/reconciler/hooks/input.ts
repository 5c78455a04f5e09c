import { useInsertionEffect, useLayoutEffect, useState } from "react";
import type { HookHandler } from "../events/keys.js";
import type { KeyHandler, PasteHandler } from "../props/event-types.js";
import { useApplication } from "./context.js";
import { useSite } from "./site.js";

export interface InputOptions {
  /** Default: true. */
  isActive?: boolean;
}

/** Keeps the latest `handler` in `handlers`, in the place that it got on becoming active. */
function useHandler<Handler>(
  handlers: Set<HookHandler<Handler>>,
  handler: Handler,
  { isActive = true }: InputOptions,
): void {
  const { scene } = useApplication();
  const site = useSite();
  const [entry] = useState<HookHandler<Handler>>({ site, handler, isConnected: false });
  useInsertionEffect(() => {
    entry.handler = handler;
  });
  // Not a layout effect, which would lose the place each time that Suspense hid the component.
  useInsertionEffect(() => {
    if (!isActive) return;
    handlers.add(entry);
    scene.requestFrame();
    return () => void handlers.delete(entry);
  }, [scene, handlers, entry, isActive]);
  useLayoutEffect(() => {
    entry.isConnected = true;
    return () => {
      entry.isConnected = false;
    };
  }, [entry]);
}

/** Calls `handler` for each key that no element consumed. Returning `true` consumes it. */
export function useInput(
  handler: KeyHandler,
  options: InputOptions & {
    /** Also hears keys come up, where the terminal tells: see `key.eventType`. Default: false. */
    releases?: boolean;
  } = {},
): void {
  const { keys } = useApplication();
  const { isActive = true, releases = false } = options;
  useHandler(keys.inputHandlers, handler, options);
  useHandler(keys.releaseHandlers, handler, { isActive: isActive && releases });
}

/** Calls `handler` once for each paste that no element consumed, however long it is. */
export function usePaste(handler: PasteHandler, options: InputOptions = {}): void {
  useHandler(useApplication().keys.pasteHandlers, handler, options);
}

import { useEffectEvent, useInsertionEffect, useLayoutEffect, useMemo, useState } from "react";
import type { CursorPosition } from "../props/event-types.js";
import { useApplication } from "./context.js";

export interface CursorControls {
  /** Shows the cursor at a place on the screen; `undefined` hides it. May be called while rendering. */
  readonly setCursorPosition: (position: CursorPosition | undefined) => void;
}

interface Wish {
  position: CursorPosition | undefined;
}

interface Holder extends Wish {
  /** Takes what the render in progress asks for, which counts only if that render is committed. */
  draft: Partial<Wish> | null;
}

/** React tells that it is rendering in only one way: it refuses to call an effect event. */
function isRendering(effectEvent: () => void): boolean {
  try {
    effectEvent();
    return false;
  } catch {
    return true;
  }
}

/** Places the terminal's own cursor. To place it within an element, use the `cursor` prop. */
export function useCursor(): CursorControls {
  const { scene } = useApplication();
  const probe = useEffectEvent(() => {});
  const [holder] = useState<Holder>({ position: undefined, draft: null });
  const draft: Partial<Wish> = {};
  holder.draft = draft;
  // React says nothing when it drops a render.
  queueMicrotask(() => {
    if (holder.draft === draft) holder.draft = null;
  });
  useInsertionEffect(() => {
    Object.assign(holder, draft, { draft: null });
    scene.requestFrame();
  });
  useLayoutEffect(() => {
    scene.listeners.hookCursors.add(holder);
    return () => void scene.listeners.hookCursors.delete(holder);
  }, [scene, holder]);
  return useMemo(
    () => ({
      setCursorPosition(position) {
        const wish = holder.draft !== null && isRendering(probe) ? holder.draft : holder;
        wish.position = position;
        if (wish === holder) scene.requestFrame();
      },
    }),
    [scene, holder],
  );
}

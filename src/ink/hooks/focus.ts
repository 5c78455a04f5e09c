import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import { useServices } from "../services/services.js";
import { useMode } from "./input.js";

interface FocusOptions {
  /** Whether it can have the focus. It keeps its place in the order either way. Default: true. */
  isActive?: boolean;
  /** Takes the focus if nothing has it. Default: false. */
  autoFocus?: boolean;
  /** A name to focus it by. */
  id?: string;
}

interface Focus {
  isFocused: boolean;
  focus: (id: string) => void;
}

interface FocusManager {
  enableFocus: () => void;
  disableFocus: () => void;
  focusNext: () => void;
  focusPrevious: () => void;
  focus: (id: string) => void;
  activeId: string | undefined;
}

/** Makes the component a Tab stop, after those that mounted before it. Esc clears the focus. */
export function useFocus(options: FocusOptions = {}): Focus {
  const { focus: list, input } = useServices();
  const ownId = useId();
  const { isActive = true, autoFocus = false, id = ownId } = options;
  useEffect(() => list.add(id), [list, id]);
  useEffect(() => list.setActive(id, isActive), [list, id, isActive]);
  useEffect(() => {
    if (autoFocus) list.offer(id);
  }, [list, id, autoFocus]);
  useMode(input.setRawMode, isActive && input.isSupported);
  const isFocused = useSyncExternalStore(list.subscribe, () => list.activeId === id);
  return { isFocused, focus: list.focus };
}

/** Moves the focus from anywhere in the tree. */
export function useFocusManager(): FocusManager {
  const list = useServices().focus;
  const activeId = useSyncExternalStore(list.subscribe, () => list.activeId);
  return useMemo(() => {
    const { enableFocus, disableFocus, focusNext, focusPrevious, focus } = list;
    return { enableFocus, disableFocus, focusNext, focusPrevious, focus, activeId };
  }, [list, activeId]);
}

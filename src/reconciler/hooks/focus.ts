import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from "react";
import { FocusTarget } from "../listeners/focus-target.js";
import { useApplication } from "./context.js";

export interface FocusOptions {
  /** Takes the focus when it first mounts. Default: false. */
  autoFocus?: boolean;
  /** Whether it can have the focus. If it has it, no one else gets it meanwhile. Default: true. */
  isActive?: boolean;
  /** A name to focus it by. */
  id?: string;
}

export interface Focus {
  readonly isFocused: boolean;
  /** Focuses this component, or the one with the given id. */
  readonly focus: (id?: string) => void;
}

/** Makes the component a Tab stop. While it has the focus, keys go to its outermost element. */
export function useFocus({ autoFocus = false, isActive = true, id }: FocusOptions = {}): Focus {
  const manager = useApplication().scene.listeners.focus;
  const [isFocused, setFocused] = useState(false);
  const [target] = useState(() => new FocusTarget(null, setFocused));
  const [hadAutoFocus] = useState(autoFocus);
  // Unlike other effects, these do not run again for Suspense, `<Activity>` or strict mode.
  useInsertionEffect(() => {
    manager.add(target, hadAutoFocus);
    return () => manager.delete(target);
  }, [manager, target, hadAutoFocus]);
  useInsertionEffect(() => {
    if (autoFocus && !hadAutoFocus) manager.offer(target);
  }, [manager, target, autoFocus, hadAutoFocus]);
  useInsertionEffect(() => {
    target.id = id;
    target.isActive = isActive;
    manager.noteChange();
  }, [manager, target, id, isActive]);
  useLayoutEffect(() => {
    target.isConnected = true;
    manager.noteChange();
    return () => {
      target.isConnected = false;
    };
  }, [manager, target]);
  const focus = useMemo<Focus["focus"]>(
    () => (other) => manager.request(typeof other === "string" ? other : target),
    [manager, target],
  );
  return { isFocused: isFocused && isActive, focus };
}

export interface FocusControls {
  /** The id of the focused component, if it has one. */
  readonly activeId: string | undefined;
  /** Does what Tab does. */
  readonly focusNext: () => void;
  /** Does what Shift-Tab does. */
  readonly focusPrevious: () => void;
  /** Focuses the component with this id. */
  readonly focus: (id: string) => void;
  /** Leaves nothing focused. */
  readonly blur: () => void;
  /** Takes the focus away, and lets nothing have it until `enableFocus`. */
  readonly disableFocus: () => void;
  readonly enableFocus: () => void;
}

/** Moves the focus from anywhere in the tree. */
export function useFocusManager(): FocusControls {
  const manager = useApplication().scene.listeners.focus;
  const activeId = useSyncExternalStore(manager.subscribe, () => manager.current?.id);
  const controls = useMemo(
    () => ({
      focusNext: () => manager.step(1),
      focusPrevious: () => manager.step(-1),
      focus: (id: string) => manager.request(id),
      blur: () => manager.request(null),
      disableFocus() {
        manager.isEnabled = false;
        manager.request(null);
      },
      enableFocus() {
        manager.isEnabled = true;
      },
    }),
    [manager],
  );
  return { activeId, ...controls };
}

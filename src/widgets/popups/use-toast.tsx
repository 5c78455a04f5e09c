import { type ReactNode, useCallback, useInsertionEffect, useRef } from "react";
import { type SetOverlay, useOverlay, validateProps } from "../../reconciler/index.js";
import { oneOf, rule } from "../shared/check.js";
import { useTheme } from "../shared/theme.js";
import { type Toast, type ToastOptions, Toasts } from "./toasts.js";

/** Shows a message over the app for a while. Returns a function that dismisses it. */
export type ShowToast = (message: ReactNode, options?: ToastOptions) => () => void;

const RULES = {
  type: oneOf("info", "success", "warning", "error"),
  duration: rule("a number above 0", (duration) => typeof duration === "number" && duration > 0),
};

const MOST_TOASTS = 5;

/** The toasts of each app, the newest first. */
const shown = new WeakMap<SetOverlay, readonly Toast[]>();
let lastId = 0;

function update(setOverlay: SetOverlay, change: (all: readonly Toast[]) => Toast[]): void {
  const toasts = change(shown.get(setOverlay) ?? []);
  shown.set(setOverlay, toasts);
  setOverlay("toasts", toasts.length === 0 ? null : <Toasts toasts={toasts} />);
}

/** Gives the function that shows a toast. It is the same one in every render. */
export function useToast(): ShowToast {
  const setOverlay = useOverlay();
  const theme = useTheme();
  const latestTheme = useRef(theme);
  useInsertionEffect(() => {
    latestTheme.current = theme;
  });
  return useCallback<ShowToast>(
    (message, options = {}) => {
      validateProps("Toast", options, RULES);
      const id = ++lastId;
      const dismiss = (): void => update(setOverlay, (all) => all.filter((each) => each.id !== id));
      const toast = { ...options, id, message, dismiss, theme: latestTheme.current };
      // The same message again replaces itself, and so starts its time anew.
      update(setOverlay, (all) =>
        [toast, ...all.filter((each) => each.message !== message)].slice(0, MOST_TOASTS),
      );
      return dismiss;
    },
    [setOverlay],
  );
}

import type { Ref } from "react";
import type { ElementHandle } from "../../reconciler/index.js";
import { useControlled } from "./controlled.js";
import {
  type ChoiceProps,
  findEnabled,
  findValue,
  type Option,
  useOptionTracker,
} from "./options.js";
import { useReveal } from "./reveal.js";
import { useValueCursor } from "./value-cursor.js";

export interface Choice {
  /** The chosen option, or -1. */
  readonly index: number;
  /** The option that keys start from: the chosen one, if there is one. */
  readonly cursor: number;
  /** For the element that shows the cursor, so that a pad around the widget follows the keys. */
  readonly cursorRef: Ref<ElementHandle>;
  /** Returns whether that changed the choice. */
  readonly choose: (index: number) => boolean;
  /** What the arrows, Home and End do. The arrows go round at the ends. */
  readonly moves: Record<"next" | "previous" | "home" | "end", () => boolean>;
  /** A React key that stays with the option's value. */
  readonly keyOf: (index: number) => number;
}

/** One of `options`, chosen as soon as the user moves to it. With `isRequired`, one always is. */
export function useChoice<Value>(
  options: readonly Option<Value>[],
  { value, defaultValue, onChange }: ChoiceProps<Value>,
  isRequired = false,
): Choice {
  const [chosen, keep] = useControlled<Value | null | undefined>(value, defaultValue);
  const tracker = useOptionTracker(options);
  const found = findValue(options, chosen);
  const first = findEnabled(options, 0, 1);
  const last = findEnabled(options, options.length - 1, -1);
  const tell = (at: number): void => {
    keep(options[at].value);
    onChange?.(options[at].value);
  };
  const cursor = useValueCursor(tracker, {
    wanted: chosen,
    found,
    fallback: () => first,
    onLand: isRequired ? tell : undefined,
  });
  const index = isRequired ? cursor : found;
  const [cursorRef, reveal] = useReveal();
  const choose = (next: number): boolean => {
    if (next < 0 || next === index || options[next].isDisabled) return false;
    tell(next);
    reveal();
    return true;
  };
  const moves = {
    next: () => choose(cursor < last ? findEnabled(options, cursor + 1, 1) : first),
    previous: () => choose(cursor > first ? findEnabled(options, cursor - 1, -1) : last),
    home: () => choose(first),
    end: () => choose(last),
  };
  return { index, cursor, cursorRef, choose, moves, keyOf: (at) => tracker.rowKey(at) };
}

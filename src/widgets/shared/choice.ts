import { useControlled } from "./controlled.js";
import { type ChoiceProps, findEnabled, type Option } from "./options.js";

export interface Choice {
  /** The chosen option, or -1. */
  readonly index: number;
  readonly choose: (index: number) => void;
  /** What the arrows, Home and End do. The arrows go round at the ends. */
  readonly moves: Record<"next" | "previous" | "home" | "end", () => void>;
}

/** One of `options`, chosen as soon as the user moves to it. */
export function useChoice<Value>(
  options: readonly Option<Value>[],
  { value, defaultValue, onChange }: ChoiceProps<Value>,
  fallback = -1,
): Choice {
  const [chosen, keep] = useControlled<Value | null | undefined>(value, defaultValue);
  const found = options.findIndex((option) => Object.is(option.value, chosen));
  const index = found < 0 ? fallback : found;
  const choose = (next: number): void => {
    if (next < 0 || next === index || options[next].isDisabled) return;
    keep(options[next].value);
    onChange?.(options[next].value);
  };
  const first = findEnabled(options, 0, 1);
  const last = findEnabled(options, options.length - 1, -1);
  const moves = {
    next: () => choose(index < last ? findEnabled(options, index + 1, 1) : first),
    previous: () => choose(index > first ? findEnabled(options, index - 1, -1) : last),
    home: () => choose(first),
    end: () => choose(last),
  };
  return { index, choose, moves };
}

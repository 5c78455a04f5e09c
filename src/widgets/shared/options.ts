import { useMemo } from "react";
import type { PropRule } from "../../reconciler/index.js";
import { anArrayOf, isRecord, required } from "./check.js";
import { type ItemTracker, useItemTracker } from "./item-tracker.js";
import { oneLine } from "./text.js";

/** One choice. A plain string is both the label and the value. */
export interface Option<Value = string> {
  label: string;
  value: Value;
  /** Muted, and cannot be chosen. Default: false. */
  isDisabled?: boolean;
}

export type Options<Value> = readonly (Option<Value> | (Value & string))[];

/** The props of a widget that holds one of several values. */
export interface ChoiceProps<Value> {
  /** The chosen value. Default: the widget keeps its own. */
  value?: NoInfer<Value> | null;
  /** The value to start with. */
  defaultValue?: NoInfer<Value>;
  /** The user chose a value. */
  onChange?: (value: Value) => unknown;
}

export const someOptions: PropRule = required(
  anArrayOf(
    "strings or { label, value } objects",
    (option) =>
      typeof option === "string" || (isRecord(option) && "label" in option && "value" in option),
  ),
);

export function readOptions<Value>(options: Options<Value>): Option<Value>[] {
  return options.map((option) =>
    typeof option === "string"
      ? { label: oneLine(option), value: option }
      : { ...option, label: oneLine(option.label) },
  );
}

const itself = (value: unknown): unknown => value;

/** Tracks options by their values. Values that are objects may be made anew in each render. */
export function useOptionTracker<Value>(options: readonly Option<Value>[]): ItemTracker<Value> {
  const values = useMemo(() => options.map(({ value }) => value), [options]);
  return useItemTracker(values, isRecord(values[0]) ? undefined : itself);
}

/** Where a pointer was put: a row, and the value of the option that was there. */
export interface Pointer<Value> {
  readonly row: number;
  readonly value: Value;
}

/** The row of the pointer's option now, or -1. Its own row is tried first, as two may have one value. */
export function findPointed<Value>(
  options: readonly Option<Value>[],
  { row, value }: Pointer<Value>,
): number {
  if (row < options.length && Object.is(options[row].value, value)) return row;
  return findValue(options, value);
}

/** The first option that has `value`, or -1. */
export function findValue(options: readonly Option<unknown>[], value: unknown): number {
  return options.findIndex((option) => Object.is(option.value, value));
}

/** The first option that can be chosen, going from `start` by `step`; or -1. */
export function findEnabled(
  options: readonly Option<unknown>[],
  start: number,
  step: 1 | -1,
): number {
  for (let index = start; index >= 0 && index < options.length; index += step) {
    if (!options[index].isDisabled) return index;
  }
  return -1;
}

/** As `findEnabled`, but with none that way, it looks the other. */
export function enabledNear(
  options: readonly Option<unknown>[],
  start: number,
  step: 1 | -1,
): number {
  const beyond = findEnabled(options, start, step);
  return beyond >= 0 ? beyond : findEnabled(options, start, step > 0 ? -1 : 1);
}

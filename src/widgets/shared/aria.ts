import type { AriaProps, AriaState } from "../../reconciler/index.js";

/** The aria props that every widget takes. They add to those that it gives itself, or replace them. */
export type WidgetAriaProps = Omit<AriaProps, "aria-valuetext" | "aria-caret">;

/** Rests the cursor on an item. It is all that a widget says while there is no screen reader. */
export const FOCUSED: AriaProps = { "aria-state": { focused: true } };

/** What a widget says of itself, under what its user has said. States and descriptions add up. */
export function mergeAria(own: AriaProps, given: WidgetAriaProps): AriaProps {
  const descriptions = [given["aria-description"], own["aria-description"]];
  return {
    ...own,
    "aria-role": given["aria-role"] ?? own["aria-role"],
    "aria-label": given["aria-label"] ?? own["aria-label"],
    "aria-state": { ...own["aria-state"], ...given["aria-state"] },
    "aria-description": descriptions.filter(Boolean).join(", "),
  };
}

/** Parts the props that name a widget from the rest, for when they go to an element further in. */
export function splitAria<Props extends WidgetAriaProps>(
  props: Props,
): [aria: WidgetAriaProps, rest: Omit<Props, "aria-role" | "aria-label" | "aria-state">] {
  const { "aria-role": role, "aria-label": label, "aria-state": state, ...rest } = props;
  const aria = { "aria-role": role, "aria-label": label, "aria-state": state };
  return [aria, rest];
}

/** The aria props of item `index` of `count`. */
export function itemAria(
  role: string,
  index: number,
  count: number,
  state: AriaState,
  detail?: string,
): AriaProps {
  const position = `${index + 1} of ${count}`;
  const description = detail ? `${detail}, ${position}` : position;
  return { "aria-role": role, "aria-state": state, "aria-description": description };
}

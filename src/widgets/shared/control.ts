import { useEffectEvent, useLayoutEffect, useRef } from "react";
import {
  type AriaProps,
  type ContainerProps,
  type KeyHandler,
  type LayoutProps,
  type PropRules,
  type StyleProps,
  useFocus,
  useScreenReader,
} from "../../reconciler/index.js";
import { mergeAria, splitAria, type WidgetAriaProps } from "./aria.js";
import { aFunction, aString } from "./check.js";
import { useTheme } from "./theme.js";

/** What every widget takes. */
export interface WidgetProps extends LayoutProps, StyleProps, WidgetAriaProps {}

/** What every widget that can have the focus takes. */
export interface ControlProps extends WidgetProps {
  /** Takes the focus on mount and gives it back on unmount. Default: false. */
  autoFocus?: boolean;
  /** Muted, skipped by Tab, and deaf to keys and the mouse. Default: false. */
  isDisabled?: boolean;
  /** A name to focus it by, with `useFocusManager`. */
  id?: string;
  /** It got the focus. */
  onFocus?: () => unknown;
  /** It lost the focus. */
  onBlur?: () => unknown;
  /** Sees each key before the widget does. Returning `true` consumes it. */
  onKey?: KeyHandler;
}

export const CONTROL_RULES: PropRules = {
  id: aString,
  onChange: aFunction,
};

/** Parts the props of a control from those of its container, for a widget that has it further in. */
export function splitControl(props: ControlProps): [control: ControlProps, rest: WidgetProps] {
  const { autoFocus, isDisabled, id, onFocus, onBlur, onKey, ...others } = props;
  const [aria, rest] = splitAria(others);
  return [{ autoFocus, isDisabled, id, onFocus, onBlur, onKey, ...aria }, rest];
}

type MouseProps = Pick<
  ContainerProps,
  | "onClick"
  | "onDoubleClick"
  | "onMouseDown"
  | "onDrag"
  | "onWheel"
  | "onMouseMove"
  | "onClickOutside"
  | "optionalMouse"
>;

/** The props for a widget's own mouse handlers. The keys do as much, so they are optional. */
export function widgetMouse(handlers: MouseProps): MouseProps {
  return { optionalMouse: true, ...handlers };
}

/** Gives a widget's own aria props. It is called only for a screen reader. */
export type Describe = () => AriaProps;

export interface Control {
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  /** The props of the widget's outermost element, which offers `handleKey` what the user leaves. */
  readonly outer: (handleKey: KeyHandler, describe: Describe) => ContainerProps;
  /** The handlers, or none while disabled. */
  readonly mouse: (handlers: MouseProps) => MouseProps;
}

/** Makes the calling component a Tab stop that honours the props that all controls share. */
export function useControl(props: ControlProps): Control {
  const { autoFocus, isDisabled, id, onFocus, onBlur, onKey, ...rest } = props;
  const { isFocused } = useFocus({ autoFocus: !!autoFocus, isActive: !isDisabled, id });
  const { muted } = useTheme();
  const hasScreenReader = useScreenReader();
  const wasFocused = useRef(false);
  const report = useEffectEvent(() => (isFocused ? onFocus : onBlur)?.());
  useLayoutEffect(() => {
    if (wasFocused.current !== isFocused) report();
    wasFocused.current = isFocused;
  }, [isFocused]);
  const ariaOf = (own: AriaProps): AriaProps =>
    mergeAria({ ...own, "aria-state": { ...own["aria-state"], disabled: isDisabled } }, rest);
  return {
    isFocused,
    isDisabled: !!isDisabled,
    outer: (handleKey, describe) => ({
      ...(isDisabled && muted),
      ...rest,
      ...(hasScreenReader && ariaOf(describe())),
      // While nothing has the focus, outermost elements are offered keys too.
      onKey: (input, key) => isFocused && (onKey?.(input, key) === true || handleKey(input, key)),
    }),
    mouse: (handlers) => (isDisabled ? {} : widgetMouse(handlers)),
  };
}

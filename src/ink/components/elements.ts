import { type ReactNode, type Ref, use } from "react";
import { ApplicationContext } from "../../reconciler/extension.js";
import type { DOMElement } from "../nodes/dom.js";
import { boxElement, textElement } from "../nodes/elements.js";
import type { BoxProps, NewlineProps, TextProps, TransformProps } from "../props/types.js";

const isAbsent = (children: ReactNode): boolean => children === undefined || children === null;

/** Whether an element with this aria prop is being read out. Others need not ask the app. */
const isSpoken = (prop: unknown): boolean => !!prop && !!use(ApplicationContext)?.hasScreenReader;

function text(props: TextProps, label: string | undefined): ReactNode {
  if (isSpoken(props["aria-hidden"])) return null;
  if (isSpoken(label)) return textElement({ children: label });
  return isAbsent(props.children) ? null : textElement(props);
}

/** A flex container. It is a row with no border, unless its props say otherwise. */
export function Box(props: BoxProps & { children?: ReactNode; ref?: Ref<DOMElement> }): ReactNode {
  const label = props["aria-label"];
  if (isSpoken(props["aria-hidden"])) return null;
  return boxElement(
    isSpoken(label) ? { ...props, children: textElement({ children: label }) } : props,
  );
}

/** Styled text, which may hold colour codes and other texts. */
export function Text(props: TextProps): ReactNode {
  return text(props, props["aria-label"]);
}

/** Changes text on its way out. */
export function Transform(props: TransformProps): ReactNode {
  return text(props, props.accessibilityLabel);
}

/** Line breaks, for use inside a `<Text>`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return textElement({ children: "\n".repeat(count) });
}

/** Takes up the spare room in its container. */
export function Spacer(): ReactNode {
  return boxElement({ flexGrow: 1 });
}

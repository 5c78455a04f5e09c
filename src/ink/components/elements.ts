import type { ReactNode, Ref } from "react";
import type { DOMElement } from "../nodes/dom.js";
import { boxElement, textElement } from "../nodes/elements.js";
import type { BoxProps, NewlineProps, TextProps, TransformProps } from "../props/types.js";

const isAbsent = (children: ReactNode): boolean => children === undefined || children === null;

/** A flex container. It is a row with no border, unless its props say otherwise. */
export function Box(props: BoxProps & { children?: ReactNode; ref?: Ref<DOMElement> }): ReactNode {
  return boxElement(props);
}

/** Styled text, which may hold colour codes and other texts. */
export function Text(props: TextProps): ReactNode {
  return isAbsent(props.children) ? null : textElement(props);
}

/** Changes text on its way out. */
export function Transform(props: TransformProps): ReactNode {
  return isAbsent(props.children) ? null : textElement(props);
}

/** Line breaks, for use inside a `<Text>`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return textElement({ children: "\n".repeat(count) });
}

/** Takes up the spare room in its container. */
export function Spacer(): ReactNode {
  return boxElement({ flexGrow: 1 });
}

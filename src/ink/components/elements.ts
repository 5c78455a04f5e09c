import type { ReactNode, Ref } from "react";
import { jsx } from "react/jsx-runtime";
import type { DOMElement } from "../nodes/dom.js";
import { InkBox, InkText } from "../nodes/elements.js";
import type { BoxProps, NewlineProps, TextProps, TransformProps } from "../props/types.js";

/** A flex container. It is a row with no border, unless its props say otherwise. */
export const Box: (props: BoxProps & { children?: ReactNode; ref?: Ref<DOMElement> }) => ReactNode =
  InkBox;

/** Styled text, which may hold colour codes and other texts. */
export const Text: (props: TextProps) => ReactNode = InkText;

/** Changes text on its way out. */
export function Transform({ children, transform, accessibilityLabel }: TransformProps): ReactNode {
  return jsx(InkText, { children, transform, "aria-label": accessibilityLabel });
}

/** Line breaks, for use inside a `<Text>`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return jsx(InkText, { children: "\n".repeat(count) });
}

/** Takes up the spare room in its container. */
export function Spacer(): ReactNode {
  return jsx(InkBox, { flexGrow: 1 });
}

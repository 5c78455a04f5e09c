import type { ReactNode } from "react";
import { Text, type TextProps } from "../../reconciler/index.js";
import { useTypography } from "./content.js";
import { useMarked } from "./search-marks.js";
import type { Span } from "./span.js";

export interface SpanTextProps extends Omit<TextProps, "children"> {
  spans: readonly Span[];
}

/** Spans as one text. It always has a `wrap`, which makes a pad wrap it at the viewport. */
export function SpanText({ spans, ...props }: SpanTextProps): ReactNode {
  const { roles } = useTypography();
  const parts = useMarked(spans).map(({ text, role, style, href }, index) =>
    (role ?? style ?? href) === undefined ? (
      text
    ) : (
      <Text key={index} href={href} {...(role && roles[role])} {...style}>
        {text}
      </Text>
    ),
  );
  return (
    <Text wrap="wrap" {...props}>
      {parts}
    </Text>
  );
}

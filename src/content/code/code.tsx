import { memo, type ReactNode, useMemo } from "react";
import { Row, Text, validateProps, type Wrap } from "../../reconciler/index.js";
import { type Block, LazyBlock } from "../shared/block.js";
import { Content, type ContentProps, useTypography } from "../shared/content.js";
import { isTooLong } from "../shared/limits.js";
import { linesOf } from "../shared/lines.js";
import { PlainText } from "../shared/plain-text.js";
import {
  aHighlight,
  aString,
  aWholeNumber,
  joinChildren,
  someText,
  type TextChildren,
} from "../shared/rules.js";
import type { Span } from "../shared/span.js";
import { SpanText } from "../shared/span-text.js";
import { ColoredLines, type Highlighter } from "./segments.js";

/** How code is shown. */
export interface CodeOptions {
  /** Such as `"python"`, `"ts"` or a file's name. Default, and for an unknown one: plain text. */
  language?: string;
  /** `false` for no colours, or a highlighter of your own. Default: true. */
  highlight?: Highlighter | boolean;
  /** Default: false. */
  lineNumbers?: boolean;
  /** The number of the first line. Default: 1. */
  firstLine?: number;
  /** What happens to a line that is too long. Default: `"hard"`, which wraps it at the edge. */
  wrap?: Wrap;
}

export interface CodeProps extends ContentProps, CodeOptions {
  /** The code. */
  children?: TextChildren;
}

const RULES = {
  children: someText,
  language: aString,
  highlight: aHighlight,
  firstLine: aWholeNumber,
};

interface LineProps {
  spans: readonly Span[];
  /** Its number, padded; or "" for none. */
  gutter: string;
  wrap: Wrap;
}

const Line = memo(({ spans, gutter, wrap }: LineProps): ReactNode => {
  const { muted } = useTypography();
  if (gutter === "") return <SpanText spans={spans} wrap={wrap} />;
  return (
    <Row>
      <Text flexShrink={0} selectable={false} {...muted}>
        {gutter}
      </Text>
      <SpanText spans={spans} wrap={wrap} />
    </Row>
  );
});

function viewOf(colored: ColoredLines, options: CodeOptions): (index: number) => ReactNode {
  const first = options.firstLine ?? 1;
  const digits = String(first + colored.lines.length - 1).length;
  return (index) => {
    const gutter = options.lineNumbers ? `${String(first + index).padStart(digits)}  ` : "";
    return (
      <Line
        key={index}
        spans={colored.spansOf(index)}
        gutter={gutter}
        wrap={options.wrap ?? "hard"}
      />
    );
  };
}

/** Source code, in the colours of its language. */
export function Code(props: CodeProps): ReactNode {
  validateProps("Code", props, RULES);
  const { children, language, highlight, lineNumbers, firstLine, wrap, ...rest } = props;
  const text = joinChildren(children);
  const colored = useMemo(
    () => new ColoredLines([], { language: language ?? "", highlight: highlight ?? true }),
    [language, highlight],
  );
  const body = useMemo(() => {
    if (isTooLong(text)) return <PlainText text={text} />;
    colored.setLines(linesOf(text));
    const view = viewOf(colored, { lineNumbers, firstLine, wrap });
    return colored.lines.map((_, index) => view(index));
  }, [colored, text, lineNumbers, firstLine, wrap]);
  return (
    <Content aria-role="code" aria-label={language} {...rest}>
      {body}
    </Content>
  );
}

/** The lines of code as blocks, to show in a `<Feed>` or to search. */
export function codeBlocks(text: string, options: CodeOptions = {}): Block[] {
  validateProps("Code", options, RULES);
  const highlight = !isTooLong(text) && (options.highlight ?? true);
  const colored = new ColoredLines(linesOf(text), { language: options.language ?? "", highlight });
  const view = viewOf(colored, options);
  return colored.lines.map(
    (code, line) => new LazyBlock(line, view, { text: code, line, isCode: true }),
  );
}

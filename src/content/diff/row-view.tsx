import { memo, type ReactNode } from "react";
import { Column, HLine, Row, Text, VLine, type Wrap } from "../../reconciler/index.js";
import { useTypography } from "../shared/content.js";
import { restyle, type Span } from "../shared/span.js";
import { SpanText } from "../shared/span-text.js";
import type { Typography } from "../shared/typography.js";
import { type DiffRow, type FileRow, type HunkLine, titleOf } from "./rows.js";

export interface RowViewProps {
  row: DiffRow;
  lineNumbers: boolean;
  wrap: Wrap;
}

const NO_NEWLINE = "\\ No newline at end of file";
const MESSAGE_INDENT = "    ";
const HALF = { flexGrow: 1, flexBasis: 0 } as const;

function fileView({ header, hasGap, added, removed }: FileRow, typography: Typography): ReactNode {
  const status = header.oldName === null ? ["new"] : header.newName === null ? ["deleted"] : [];
  const notes = [...status, ...header.notes].join(", ");
  const spans: Span[] = [{ text: titleOf(header, typography.arrow), style: { bold: true } }];
  if (notes !== "") spans.push({ text: ` (${notes})`, style: typography.muted });
  if (added > 0) spans.push({ text: ` +${added}`, role: "added" });
  if (removed > 0) spans.push({ text: ` -${removed}`, role: "removed" });
  return (
    <Row paddingTop={hasGap ? 1 : 0} columnGap={1}>
      <SpanText spans={spans} />
      <Column {...HALF}>
        <HLine join={false} {...typography.muted} />
      </Column>
    </Row>
  );
}

/** git indents a commit's message, and a line of it that wraps keeps that indent. */
function remarkView({ text, hasGap }: { text: string; hasGap?: boolean }): ReactNode {
  const indent = text.startsWith(MESSAGE_INDENT) ? MESSAGE_INDENT.length : 0;
  return (
    <SpanText
      spans={[{ text: text.slice(indent) }]}
      paddingLeft={indent}
      paddingTop={hasGap ? 1 : 0}
    />
  );
}

function lineView(line: HunkLine, gutter: string, wrap: Wrap, typography: Typography): ReactNode {
  const { sign, text, hasNoNewline } = line.source;
  const change = sign === " " ? undefined : sign === "+" ? "added" : "removed";
  // With no tint behind it, a line's colour is what says that it changed.
  const spans = typography.hasTints ? line.coloredSpans : [{ text }];
  const marked = change ? restyle(spans, line.changedWords, typography[change].word) : spans;
  return (
    <>
      <Row {...(change && typography[change].line)}>
        <Text flexShrink={0} selectable={false}>
          <Text {...typography.muted}>{gutter}</Text>
          <Text aria-label={change && `${change}:`} {...(change && typography.roles[change])}>
            {sign}{" "}
          </Text>
        </Text>
        <SpanText spans={marked} wrap={wrap} />
      </Row>
      {hasNoNewline && (
        <Text wrap="wrap" paddingLeft={gutter.length} selectable={false} {...typography.muted}>
          {NO_NEWLINE}
        </Text>
      )}
    </>
  );
}

/** One row of a diff: a file's name, a hunk's header, a line, or two lines side by side. */
export const RowView = memo(({ row, lineNumbers, wrap }: RowViewProps): ReactNode => {
  const typography = useTypography();
  if (row.kind === "file") return fileView(row, typography);
  if (row.kind === "hunk") return <SpanText spans={[row]} wrap="truncate" {...typography.accent} />;
  if (row.kind === "remark") return remarkView(row);
  const gutterOf = (number: number | ""): string =>
    lineNumbers ? `${String(number).padStart(row.digits)} ` : "";
  if (row.kind === "unified") {
    const { sign, oldNumber, newNumber } = row.line.source;
    const gutter =
      gutterOf(sign === "+" ? "" : oldNumber) + gutterOf(sign === "-" ? "" : newNumber);
    return lineView(row.line, gutter, wrap, typography);
  }
  const { left, right } = row;
  return (
    <Row>
      <Column {...HALF} selectionGroup="before">
        {left && lineView(left, gutterOf(left.source.oldNumber), wrap, typography)}
      </Column>
      <VLine join={false} {...typography.muted} />
      <Column {...HALF} selectionGroup="after">
        {right && lineView(right, gutterOf(right.source.newNumber), wrap, typography)}
      </Column>
    </Row>
  );
});

import { Fragment, type ReactNode } from "react";
import { Column, HLine, type LayoutProps, Row, Text, VLine } from "../../reconciler/index.js";
import { usePalette } from "../shared/content.js";
import { SpanText } from "../shared/span-text.js";
import type { TableColumn, TableRow } from "./pieces.js";

/** Wider than any screen, and narrow enough for a layout prop. */
const WIDEST = 4096;

/**
 * Columns share the room equally until each is as wide as its text, so the narrow ones never wrap.
 * Each row is laid out alone, and comes to the same widths.
 */
function sizeOf({ width }: TableColumn): LayoutProps {
  return { flexGrow: 1, flexBasis: 0, minWidth: Math.min(width, 2), maxWidth: width };
}

function Border({ columns, joints }: { columns: TableRow["columns"]; joints: string }): ReactNode {
  const { muted } = usePalette();
  const [left, middle, right] = joints;
  return (
    <Row {...muted}>
      {columns.map((column, at) => (
        <Fragment key={at}>
          <Text flexShrink={0}>{at === 0 ? `${left}─` : `─${middle}─`}</Text>
          <Column {...sizeOf(column)}>
            <HLine join={false} />
          </Column>
        </Fragment>
      ))}
      <Text flexShrink={0}>─{right}</Text>
    </Row>
  );
}

/** One row of a table, with the borders that go above and below it. */
export function TableRowView({ cells, columns, isHeader, isLast }: TableRow): ReactNode {
  const { muted } = usePalette();
  const natural = columns.reduce((sum, { width }) => sum + width + 3, 1);
  return (
    <Column width={Math.min(natural, WIDEST)} maxWidth="100%">
      {isHeader && <Border columns={columns} joints="┌┬┐" />}
      <Row>
        {columns.map((column, at) => (
          <Fragment key={at}>
            <VLine join={false} marginLeft={at === 0 ? 0 : 1} marginRight={1} {...muted} />
            <SpanText
              spans={cells[at]}
              textAlign={column.alignment}
              bold={isHeader || undefined}
              {...sizeOf(column)}
            />
          </Fragment>
        ))}
        <VLine join={false} marginLeft={1} {...muted} />
      </Row>
      {(isHeader || isLast) && <Border columns={columns} joints={isLast ? "└┴┘" : "├┼┤"} />}
    </Column>
  );
}

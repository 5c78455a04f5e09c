import { Fragment, type ReactNode, useState } from "react";
import {
  Column,
  HLine,
  type LayoutProps,
  Row,
  Text,
  useWindowSize,
  VLine,
} from "../../reconciler/index.js";
import { usePalette } from "../shared/content.js";
import type { Span } from "../shared/span.js";
import { SpanText } from "../shared/span-text.js";
import type { TableColumn, TableRow } from "./pieces.js";

/** Wider than any screen, and narrow enough for a layout prop. */
const WIDEST = 4096;
/** A table that cannot give this much to each column that needs it shows as records. */
const NARROWEST = 4;

/**
 * Columns share the room equally until each is as wide as its text, so the narrow ones never wrap.
 * Each row is laid out alone, and comes to the same widths.
 */
function sizeOf({ width }: TableColumn): LayoutProps {
  return { flexGrow: 1, flexBasis: 0, minWidth: Math.min(width, NARROWEST), maxWidth: width };
}

function Border({ columns, joints }: { columns: TableRow["columns"]; joints: string }): ReactNode {
  const { muted } = usePalette();
  const [left, middle, right] = joints;
  return (
    <Row selectable={false} {...muted}>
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

/** A row between borders, with those that go above and below it. */
function GridRow({ cells, columns, isHeader, isLast }: TableRow): ReactNode {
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

/** A row as a line for each cell, after its column's title. */
function RecordRow({ cells, columns, isHeader, isLast }: TableRow): ReactNode {
  const { muted } = usePalette();
  const labelOf = (at: number): Span[] =>
    isHeader || columns[at].title === ""
      ? []
      : [{ text: `${columns[at].title}: `, style: { bold: true } }];
  return (
    <>
      {(!isHeader || isLast) &&
        cells.map((cell, at) => <SpanText key={at} spans={[...labelOf(at), ...cell]} />)}
      <HLine join={false} {...muted} />
    </>
  );
}

/** One row of a table. */
export function TableRowView(row: TableRow): ReactNode {
  const needed = row.columns.reduce((sum, { width }) => sum + Math.min(width, NARROWEST) + 3, 1);
  const screen = useWindowSize().columns;
  // Kept only while it is too small, so that a row with room enough renders once.
  const [crampedWidth, setCrampedWidth] = useState(Infinity);
  return (
    <Column onLayout={({ width }) => setCrampedWidth(width < needed ? width : Infinity)}>
      {Math.min(screen, crampedWidth) < needed ? <RecordRow {...row} /> : <GridRow {...row} />}
    </Column>
  );
}

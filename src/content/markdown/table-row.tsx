import { Fragment, type ReactNode, useState } from "react";
import {
  Column,
  HLine,
  type LayoutProps,
  Row,
  Text,
  useScreenReader,
  useWindowSize,
  VLine,
} from "../../reconciler/index.js";
import { useTypography } from "../shared/content.js";
import type { Span } from "../shared/span.js";
import { SpanText } from "../shared/span-text.js";
import type { ColumnMeasure, TableRow } from "./pieces.js";

/** Wider than any screen, and narrow enough for a layout prop. */
const WIDEST = 4096;
/** A table that cannot give this much to each column that needs it shows as records. */
const NARROWEST = 4;

/**
 * Each column starts with room for its words, and they share the rest equally until each is as wide
 * as its text. Each row is laid out alone, and comes to the same widths.
 */
function sizeOf({ width, wordWidth }: ColumnMeasure): LayoutProps {
  return {
    flexGrow: 1,
    flexBasis: wordWidth,
    minWidth: Math.min(width, NARROWEST),
    maxWidth: width,
  };
}

/** With its borders, if no column is wider than `most`. */
function tableWidth(columns: TableRow["columns"], most: number): number {
  const sum = columns.reduce((total, { width }) => total + Math.min(width, most) + 3, 1);
  return Math.min(sum, WIDEST);
}

function Border({ columns, joints }: { columns: TableRow["columns"]; joints: string }): ReactNode {
  const { muted } = useTypography();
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
function GridRow({ row, isRuled }: { row: TableRow; isRuled: boolean }): ReactNode {
  const { cells, columns, isHeader, isLast } = row;
  const { muted } = useTypography();
  return (
    <Column width={tableWidth(columns, WIDEST)} maxWidth="100%">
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
      {(isHeader || isLast || isRuled) && (
        <Border columns={columns} joints={isLast ? "└┴┘" : "├┼┤"} />
      )}
    </Column>
  );
}

/** A row as a line for each cell, after its column's title. */
function RecordRow({ cells, columns, isHeader, isLast }: TableRow): ReactNode {
  const { muted } = useTypography();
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

/** A row as one line, in which each cell says its column's title. */
function SpokenRow({ cells, columns, isHeader }: TableRow): ReactNode {
  const spans = cells.flatMap((cell, at): Span[] => {
    const title = isHeader || columns[at].title === "" ? "" : `${columns[at].title}: `;
    return [{ text: (at === 0 ? "" : ", ") + title }, ...cell];
  });
  return <SpanText aria-role={isHeader ? "table" : "row"} spans={spans} />;
}

/** One row of a table. */
export function TableRowView(row: TableRow): ReactNode {
  const natural = tableWidth(row.columns, WIDEST);
  const screen = useWindowSize().columns;
  // Kept only while it is too small, so that a row with room enough renders once.
  const [crampedWidth, setCrampedWidth] = useState(Infinity);
  if (useScreenReader()) return <SpokenRow {...row} />;
  const room = Math.min(screen, crampedWidth);
  return (
    <Column onLayout={({ width }) => setCrampedWidth(width < natural ? width : Infinity)}>
      {room < tableWidth(row.columns, NARROWEST) ? (
        <RecordRow {...row} />
      ) : (
        // Once cells wrap, only a line tells where a row ends.
        <GridRow row={row} isRuled={room < natural} />
      )}
    </Column>
  );
}

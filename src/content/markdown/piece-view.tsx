import { memo, type ReactNode } from "react";
import { Box, Column, HLine, Row, Text, textWidth } from "../../reconciler/index.js";
import { useTypography } from "../shared/content.js";
import { SpanText } from "../shared/span-text.js";
import type { Typography } from "../shared/typography.js";
import { type ContainerBlock, isQuote } from "./leaves.js";
import type { Piece, PieceBody } from "./pieces.js";
import { TableRowView } from "./table-row.js";

const CODE_INDENT = 2;
const LEFT_SIDE_ONLY = { borderTop: false, borderRight: false, borderBottom: false } as const;
const HEADINGS_ARIA = [1, 2, 3, 4, 5, 6].map((level) => ({ "aria-role": `heading ${level}` }));

function bodyView(body: PieceBody, { headings, muted }: Typography): ReactNode {
  switch (body.kind) {
    case "text":
      return (
        <SpanText
          spans={body.spans}
          {...HEADINGS_ARIA[body.level - 1]}
          {...headings[Math.min(body.level, headings.length) - 1]}
        />
      );
    case "code":
      return <SpanText spans={body.spans} wrap="hard" marginLeft={CODE_INDENT} />;
    case "row":
      return <TableRowView {...body} />;
    case "rule":
      return <HLine join={false} {...muted} />;
  }
}

function markerOf(
  containers: readonly ContainerBlock[],
  depth: number,
  typography: Typography,
): string {
  const { number, isDone } = containers[depth];
  const checkbox =
    isDone === undefined ? "" : `${typography.symbols[isDone ? "checked" : "unchecked"]} `;
  if (number !== undefined) return `${number}. ${checkbox}`;
  const level = containers.slice(0, depth).filter((outer) => !isQuote(outer)).length;
  return checkbox || `${typography.bullets[level % typography.bullets.length]} `;
}

function spokenMarker({ number, isDone }: ContainerBlock): string {
  const mark = number === undefined ? "-" : `${number}.`;
  return isDone === undefined ? mark : `${mark} (${isDone ? "checked" : "unchecked"})`;
}

/** Puts `inside` in the piece's container at `depth`. */
function contain(
  inside: ReactNode,
  piece: Piece,
  depth: number,
  typography: Typography,
): ReactNode {
  if (isQuote(piece.containers[depth])) {
    return (
      <Box aria-role="quote" {...LEFT_SIDE_ONLY} borderDimColor paddingLeft={1}>
        {inside}
      </Box>
    );
  }
  const marker = markerOf(piece.containers, depth, typography);
  const indent = textWidth(marker);
  const isIndent = depth < piece.continued;
  // Only a nested item is indented by blanks, so that its nesting is copied and code is not shifted.
  const startsItem = !piece.containers.slice(piece.continued).every(isQuote);
  if (isIndent && !startsItem) return <Column paddingLeft={indent}>{inside}</Column>;
  return (
    <Row>
      <Text
        flexShrink={0}
        aria-label={isIndent ? undefined : spokenMarker(piece.containers[depth])}
        {...(isIndent ? { marginTop: Number(piece.hasGap) } : typography.accent)}
      >
        {isIndent ? " ".repeat(indent) : marker}
      </Text>
      <Column flexGrow={1}>{inside}</Column>
    </Row>
  );
}

/** A piece inside the bars of its quotes and the markers of its items. */
export const PieceView = memo(({ item: piece }: { item: Piece }): ReactNode => {
  const typography = useTypography();
  let view = bodyView(piece.body, typography);
  for (let depth = piece.containers.length; depth >= 0; depth--) {
    // The blank row goes inside the containers that go on through it, so that a bar is unbroken.
    if (piece.hasGap && depth === piece.continued) view = <Column paddingTop={1}>{view}</Column>;
    if (depth > 0) view = contain(view, piece, depth - 1, typography);
  }
  return view;
});

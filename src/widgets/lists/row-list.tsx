import { type ReactNode, useRef } from "react";
import {
  type AriaProps,
  type AriaState,
  Column,
  type MouseEvent,
  type PropRules,
  Row,
  type StyleProps,
  Text,
  useScreenReader,
} from "../../reconciler/index.js";
import { FOCUSED, itemAria } from "../shared/aria.js";
import { aString } from "../shared/check.js";
import { CONTROL_RULES, type Control, type ControlProps } from "../shared/control.js";
import { mapRange } from "../shared/map-range.js";
import { isText } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import { Viewport } from "../shared/viewport.js";
import type { Rows } from "./use-rows.js";

/** What every widget of rows takes. */
export interface RowsProps extends ControlProps {
  /** Shown while there are no rows. Default: nothing. */
  emptyText?: string;
  /** Shows a scrollbar while some rows are out of view. Default: true. */
  scrollbar?: boolean;
}

export const ROWS_RULES: PropRules = { ...CONTROL_RULES, emptyText: aString };

/** How a row stands. */
export interface RowState {
  /** The cursor is on it. */
  readonly isSelected: boolean;
  /** It is one of the marked rows. */
  readonly isMarked: boolean;
  /** The widget has the focus. */
  readonly isFocused: boolean;
}

export interface RowAria {
  readonly role?: string;
  readonly state?: AriaState;
  /** Said before the row's position. */
  readonly detail?: string;
}

type RowHandler = (row: number, event: MouseEvent) => unknown;

interface RowListProps extends Pick<RowsProps, "emptyText" | "scrollbar"> {
  rows: Rows;
  control: Control;
  /** A React key that stays with the row's item. */
  keyOf: (row: number) => number;
  /** What goes before a row's content, such as a mark or an indent. */
  prefix?: (row: number) => string;
  children: (row: number) => ReactNode;
  /** What a screen reader is told of a row. Default: it is an option, selected under the cursor. */
  describe?: (row: number) => RowAria;
  /** The width to ask for. Default: that of the rows in view. */
  naturalWidth?: number;
  /** The style of the cursor's row. Default: the theme's selection. */
  highlight?: StyleProps;
  /** The left button went down on a row. Default: moves the cursor there. */
  onPress?: RowHandler;
  onDoubleClick?: RowHandler;
}

/** Mounts the rows that are in view, and highlights the cursor's. */
export function RowList(props: RowListProps): ReactNode {
  const { rows, control, keyOf, prefix, children, emptyText, scrollbar = true } = props;
  const { scroll, itemHeight: height } = rows;
  const theme = useTheme();
  const hasScreenReader = useScreenReader();
  const { highlight = control.isFocused ? theme.selection : theme.inactiveSelection } = props;

  const onRow = (handler: RowHandler) => (event: MouseEvent) => {
    const row = scroll.top + Math.floor(event.y / height);
    if (event.button === "left" && row < scroll.end) handler(row, event);
  };
  // Other items may slide under the pointer between the two clicks of a double click.
  const pressed = useRef<{ key?: number; isAgain: boolean }>({ isAgain: false });
  const press: RowHandler = (row, event) => {
    const key = keyOf(row);
    pressed.current = { key, isAgain: key === pressed.current.key };
    (props.onPress ?? rows.moveTo)(row, event);
  };
  const doubleClick: RowHandler = (row, event) => {
    const { key, isAgain } = pressed.current;
    if (isAgain && key === keyOf(row)) props.onDoubleClick?.(row, event);
  };
  const ariaOf = (row: number): AriaProps | false => {
    const focused = control.isFocused && row === rows.cursor;
    if (!hasScreenReader) return focused && FOCUSED;
    const described = props.describe?.(row) ?? {};
    const { role = "option", state = { selected: row === rows.cursor }, detail } = described;
    return itemAria(role, row, scroll.count, { ...state, focused }, detail);
  };
  const renderRow = (row: number): ReactNode => {
    const ofCursor = row === rows.cursor && { ...highlight, ref: rows.cursorRef };
    const before = hasScreenReader ? "" : (prefix?.(row) ?? "");
    const content = children(row);
    const key = keyOf(row);
    return isText(content) ? (
      <Text key={key} height={height} wrap="truncate" {...ofCursor} {...ariaOf(row)}>
        {before + content}
      </Text>
    ) : (
      <Row key={key} height={height} {...ofCursor} {...ariaOf(row)}>
        {before !== "" && <Text flexShrink={0}>{before}</Text>}
        <Column flexGrow={1}>{content}</Column>
      </Row>
    );
  };
  return (
    <Viewport
      scroll={scroll}
      control={control}
      naturalHeight={rows.naturalHeight}
      barLength={scrollbar ? (rows.room?.height ?? 0) : 0}
      width={props.naturalWidth}
      onLayout={rows.onLayout}
      {...control.mouse({
        onMouseDown: onRow(press),
        onDoubleClick: onRow(doubleClick),
      })}
    >
      {scroll.count === 0 && emptyText && (
        <Text wrap="truncate" aria-live="polite" {...theme.muted}>
          {emptyText}
        </Text>
      )}
      {mapRange(scroll.top, scroll.end, renderRow)}
    </Viewport>
  );
}

import { type ReactNode, useMemo } from "react";
import { HLine, Row, splitClusters, Text, textWidth } from "../../reconciler/index.js";
import { type RowAria, RowList } from "../lists/row-list.js";
import { type Control, widgetMouse } from "../shared/control.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import type { Match } from "./matches.js";
import type { Picker } from "./use-picker.js";

interface PickerListProps<Value> {
  picker: Picker<Value>;
  /** The user clicked a row that can be picked. */
  onPick: (row: number) => void;
  /** The cursor follows the mouse. */
  followsMouse?: boolean;
  /** Whether a row is a line between groups. */
  isSeparator?: (row: number) => boolean;
  /** What a screen reader is told of a row. Default: it is an option. */
  describe?: (row: number) => RowAria;
  /** Hints are phrases, which start in one column. Default: they are keys, set at the right. */
  hasPhrases?: boolean;
  emptyText?: string;
}

/** The width is that of the first options, so that a key costs no more among very many. */
const MOST_MEASURED = 200;
const HINT_GAP = 2;
/** One long label must not push every phrase out of sight. */
const WIDEST_LABEL_COLUMN = 24;
const CONTROL: Control = {
  isFocused: true,
  isDisabled: false,
  outer: () => ({}),
  mouse: widgetMouse,
};

/** The least width of a label that has a hint, and the width of the widest row. */
function measure(options: readonly Match<unknown>[], hasPhrases: boolean): [number, number] {
  const first = options.slice(0, MOST_MEASURED);
  const hinted = first.map(({ label, hint }) => (hasPhrases && hint ? textWidth(label) : 0));
  const column = Math.min(WIDEST_LABEL_COLUMN, Math.max(0, ...hinted));
  const widths = first.map(({ label, hint }) =>
    hint
      ? Math.max(column, textWidth(label)) + HINT_GAP + textWidth(oneLine(hint))
      : textWidth(label),
  );
  return [column, Math.max(0, ...widths)];
}

/** The label, with what was searched for in bold and underlined. */
function drawLabel({ label, matched }: Match<unknown>): ReactNode {
  if (matched === undefined) return label;
  let end = 0;
  return splitClusters(label).map((cluster) => {
    const start = end;
    end += cluster.length;
    const isMatched = matched.some((index) => index >= start && index < end);
    return isMatched ? (
      <Text key={start} bold underline>
        {cluster}
      </Text>
    ) : (
      cluster
    );
  });
}

/** The rows of a picker. It never has the focus itself: its owner passes it keys. */
export function PickerList<Value>(props: PickerListProps<Value>): ReactNode {
  const { picker, onPick, followsMouse, isSeparator, hasPhrases = false, emptyText } = props;
  const { options, rows, current, keyOf } = picker;
  const { muted, selection, symbols } = useTheme();
  const [labelColumn, widest] = useMemo(() => measure(options, hasPhrases), [options, hasPhrases]);
  const drawRow = (row: number): ReactNode => {
    if (isSeparator?.(row)) return <HLine join={false} {...muted} />;
    const option = options[row];
    const { isDisabled, hint } = option;
    // On the click, not the press: the release would land on whatever the popup had covered.
    const onClick = (): boolean => {
      if (!isDisabled) onPick(row);
      return true;
    };
    const onMouseMove = followsMouse && !isDisabled ? () => rows.moveTo(row) : undefined;
    return (
      <Row
        paddingX={1}
        gap={HINT_GAP}
        {...(isDisabled && muted)}
        {...widgetMouse({ onClick, onMouseMove })}
      >
        <Text wrap="truncate" flexShrink={0} minWidth={labelColumn} maxWidth="100%">
          {drawLabel(option)}
        </Text>
        {hint && (
          <Text
            wrap="truncate"
            flexGrow={1}
            textAlign={hasPhrases ? "left" : "right"}
            aria-hidden={hint === symbols.collapsed}
            {...(row !== current && muted)}
          >
            {oneLine(hint)}
          </Text>
        )}
      </Row>
    );
  };
  return (
    <RowList
      rows={rows}
      control={CONTROL}
      keyOf={keyOf}
      emptyText={emptyText && ` ${emptyText}`}
      naturalWidth={Math.max(widest, textWidth(emptyText ?? "")) + 2}
      highlight={current < 0 ? {} : selection}
      describe={(row) =>
        isSeparator?.(row)
          ? { role: "separator", state: {} }
          : { state: { disabled: options[row].isDisabled }, ...props.describe?.(row) }
      }
      onPress={(row) => options[row].isDisabled || rows.moveTo(row)}
    >
      {drawRow}
    </RowList>
  );
}

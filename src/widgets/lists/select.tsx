import { type ReactNode, useContext, useMemo, useState } from "react";
import {
  Column,
  type KeyHandler,
  Row,
  Text,
  textWidth,
  validateProps,
} from "../../reconciler/index.js";
import { aWholeNumber } from "../shared/check.js";
import { useControl } from "../shared/control.js";
import { useControlled } from "../shared/controlled.js";
import { FloatScroll } from "../shared/float-scroll.js";
import {
  type ChoiceProps,
  enabledNear,
  findEnabled,
  findPointed,
  findValue,
  type Options,
  type Pointer,
  readOptions,
  someOptions,
  useOptionTracker,
} from "../shared/options.js";
import { useTheme } from "../shared/theme.js";
import { useValueCursor } from "../shared/value-cursor.js";
import { GIVEN_ORDER } from "./order.js";
import { ROWS_RULES, RowList, type RowsProps } from "./row-list.js";
import { useRowFollower } from "./use-row-follower.js";
import { useRows } from "./use-rows.js";

export interface SelectProps<Value = string> extends RowsProps, ChoiceProps<Value> {
  options: Options<Value>;
  /** How many options show at once. Default: 5. */
  visibleOptionCount?: number;
}

const RULES = { ...ROWS_RULES, options: someOptions, visibleOptionCount: aWholeNumber(1) };

/** Options with a pointer. Enter, Space or a click chooses one, and calls `onChange` each time. */
export function Select<Value = string>(props: SelectProps<Value>): ReactNode {
  validateProps("Select", props, RULES);
  const { options: given, value, defaultValue, onChange, ...others } = props;
  const { visibleOptionCount, emptyText, scrollbar, ...rest } = others;
  const control = useControl(rest);
  const { accent, muted, success, symbols } = useTheme();
  const options = useMemo(() => readOptions(given), [given]);
  const [chosen, keep] = useControlled<Value | null | undefined>(value, defaultValue);
  const chosenIndex = findValue(options, chosen);

  // The pointer goes back to the chosen option when that changes.
  const [pointer, setPointer] = useState<(Pointer<Value> & { chosen: unknown }) | null>(null);
  if (pointer !== null && !Object.is(pointer.chosen, chosen)) setPointer(null);
  const tracker = useOptionTracker(options);
  const point = (row: number): void => setPointer({ row, value: options[row].value, chosen });
  const cursor = useValueCursor(tracker, {
    wanted: pointer ?? chosen,
    found: pointer ? findPointed(options, pointer) : chosenIndex,
    fallback: () => (chosenIndex >= 0 ? chosenIndex : Math.max(0, findEnabled(options, 0, 1))),
    onLand: point,
  });
  const onMove = (row: number): boolean => {
    const next = enabledNear(options, row, row > cursor ? 1 : -1);
    if (next < 0 || next === cursor) return false;
    point(next);
    return true;
  };
  const rows = useRows({
    count: options.length,
    cursor,
    onMove,
    follow: useRowFollower(tracker, GIVEN_ORDER),
    mostRows: visibleOptionCount ?? 5,
  });
  const choose = (row: number): void => {
    if (options[row].isDisabled) return;
    rows.moveTo(row);
    keep(options[row].value);
    onChange?.(options[row].value);
  };
  const bindings = { enter: () => choose(cursor), space: () => choose(cursor) };
  const dialog = useContext(FloatScroll);
  const handleKey: KeyHandler = (_input, key) => {
    // Paging through a long question must not change the answer.
    const leavesPages = options.length <= rows.scroll.room && !!dialog?.current?.maxScrollY;
    return !(leavesPages && (key.pageUp || key.pageDown)) && rows.handleKey(key, bindings);
  };

  const gutter = textWidth(symbols.pointer) + 1;
  const widestLabel = useMemo(
    () => options.reduce((widest, { label }) => Math.max(widest, textWidth(label)), 0),
    [options],
  );
  const { isFocused } = control;
  return (
    <Column {...control.outer(handleKey, () => ({ "aria-role": "listbox" }))}>
      <RowList
        rows={rows}
        control={control}
        keyOf={(row) => tracker.rowKey(row)}
        emptyText={emptyText}
        scrollbar={scrollbar}
        naturalWidth={
          options.length > 0 ? gutter + widestLabel + 1 + textWidth(symbols.tick) : undefined
        }
        highlight={isFocused ? { color: accent, bold: true } : {}}
        prefix={(row) => (isFocused && row === cursor ? `${symbols.pointer} ` : " ".repeat(gutter))}
        describe={(row) => ({
          state: { selected: row === chosenIndex, disabled: options[row].isDisabled },
        })}
        onPress={choose}
      >
        {(row) => (
          <Row gap={1}>
            <Text wrap="truncate" {...(options[row].isDisabled && muted)}>
              {options[row].label}
            </Text>
            {row === chosenIndex && (
              <Text aria-hidden color={success} flexShrink={0}>
                {symbols.tick}
              </Text>
            )}
          </Row>
        )}
      </RowList>
    </Column>
  );
}

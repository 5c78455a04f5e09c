import { type ReactNode, useMemo, useRef, useState } from "react";
import {
  Column,
  type ElementHandle,
  type KeyHandler,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { aFunction, anArrayOf, isRecord, required } from "../shared/check.js";
import { runBinding, typedBy } from "../shared/keys.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import type { AnchorPlace } from "./anchor.js";
import type { HintedOption } from "./matches.js";
import { PickerList } from "./picker-list.js";
import { POPUP_RULES, Popup, type PopupProps } from "./popup.js";
import { usePicker } from "./use-picker.js";

/** An item that opens a menu of its own. */
export interface Submenu<Value = string> {
  label: string;
  items: readonly MenuItem<Value>[];
  /** Muted, and cannot be opened. Default: false. */
  isDisabled?: boolean;
}

/** A plain string is both the label and the value, but `"-"` is a line between groups. */
export type MenuItem<Value = string> =
  HintedOption<Value> | Submenu<Value> | (Value & string) | "-";

export interface MenuProps<Value = string> extends Omit<PopupProps, "children" | "trapFocus"> {
  items: readonly MenuItem<Value>[];
  /** The user chose an item. `onClose` has just been called. */
  onSelect?: (value: Value) => unknown;
}

const isItem = (item: unknown): boolean =>
  typeof item === "string" ||
  (isRecord(item) && "label" in item && ("value" in item || Array.isArray(item.items)));

const RULES = {
  ...POPUP_RULES,
  items: required(anArrayOf("strings, { label, value } or { label, items } objects", isItem)),
  onSelect: aFunction,
};

/** The rows of a popup's border. */
const FRAME = 2;

const isSubmenu = <Value,>(item: MenuItem<Value> | undefined): item is Submenu<Value> =>
  isRecord(item) && "items" in item;

/** A submenu goes by its label, as it has no value. */
function toOption<Value>(item: MenuItem<Value>, arrow: string): HintedOption<unknown> {
  if (typeof item === "string")
    return { label: oneLine(item), value: item, isDisabled: item === "-" };
  const label = oneLine(item.label);
  return isSubmenu(item) ? { ...item, label, value: label, hint: arrow } : { ...item, label };
}

function OpenMenu<Value>(props: MenuProps<Value> & { isNested?: boolean }): ReactNode {
  // A submenu's items are checked when it opens.
  if (props.isNested) validateProps("Menu", props, RULES);
  const { items, onSelect, onKey, isNested, ...rest } = props;
  const arrow = useTheme().symbols.collapsed;
  const options = useMemo(() => items.map((item) => toOption(item, arrow)), [items, arrow]);
  const screen = useWindowSize();
  const hasBorder = screen.rows > FRAME && props.borderStyle !== "none";
  const frame = hasBorder ? FRAME : 0;
  const picker = usePicker(options, screen.rows - frame);
  const { current, rows } = picker;
  const [openLabel, setOpenLabel] = useState<string | null>(null);
  const item = items[current];
  const submenu = isSubmenu(item) && item.label === openLabel ? item : null;
  if (openLabel !== null && submenu === null) setOpenLabel(null);

  const pick = (row: number): void => {
    const picked = items[row];
    rows.moveTo(row);
    if (isSubmenu(picked)) setOpenLabel(picked.label);
    else onSelect?.(options[row].value as Value);
  };
  const jumpTo = (letter: string): void => {
    const found = options.flatMap(({ label, isDisabled }, row) =>
      !isDisabled && label.toLowerCase().startsWith(letter.toLowerCase()) ? [row] : [],
    );
    if (found.length > 0) rows.moveTo(found.find((row) => row > current) ?? found[0]);
  };
  const handleKey: KeyHandler = (input, key) => {
    if (onKey?.(input, key) === true) return true;
    // What a submenu leaves passes through here on its way out.
    if (submenu !== null) return false;
    const choose = (): unknown => current >= 0 && pick(current);
    const isUsed = runBinding(key, {
      enter: choose,
      space: choose,
      right: () => isSubmenu(item) && pick(current),
      left: () => isNested === true && void props.onClose?.(),
    });
    if (isUsed || picker.handleKey(key)) return true;
    const letter = typedBy(input, key);
    if (letter !== "") jumpTo(letter);
    return letter !== "";
  };

  const list = useRef<ElementHandle>(null);
  /** Takes in the borders, so that the submenu's first item is beside the item that opened it. */
  const besideCurrent = (): AnchorPlace | undefined => {
    const bounds = list.current?.bounds();
    const top = current - rows.scroll.top - frame / 2;
    return bounds && { y: bounds.y + top, x: bounds.x - frame / 2, width: bounds.width + frame };
  };
  return (
    <Popup
      aria-role="menu"
      padding={0}
      maxHeight="100%"
      {...rest}
      {...(!hasBorder && { borderStyle: "none" })}
      trapFocus="modal"
      onKey={handleKey}
    >
      <Column ref={list} flexGrow={1}>
        <PickerList
          picker={picker}
          onPick={pick}
          followsMouse
          describe={(row) => ({
            role: "menuitem",
            state: { disabled: options[row].isDisabled, submenu: isSubmenu(items[row]) },
          })}
          isSeparator={(row) => items[row] === "-"}
        />
      </Column>
      {submenu !== null && (
        <OpenMenu
          isNested
          aria-label={submenu.label}
          items={submenu.items}
          anchor={besideCurrent}
          placement="right"
          borderStyle={props.borderStyle}
          borderColor={props.borderColor}
          onSelect={onSelect}
          onClose={() => setOpenLabel(null)}
        />
      )}
    </Popup>
  );
}

/** A popup of things to do. The arrows or a first letter point; Enter or a click chooses. */
export function Menu<Value = string>(props: MenuProps<Value>): ReactNode {
  const { isOpen = true, onSelect, ...rest } = props;
  validateProps("Menu", props, RULES);
  const select = (value: Value): void => {
    props.onClose?.();
    onSelect?.(value);
  };
  return isOpen ? <OpenMenu {...rest} onSelect={select} /> : null;
}

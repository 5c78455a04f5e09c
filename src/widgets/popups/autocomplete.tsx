import {
  cloneElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useImperativeHandle,
  useMemo,
  useRef,
} from "react";
import {
  type KeyHandler,
  textWidth,
  useBounds,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import type { EditorHandle } from "../editors/handle.js";
import { TextInput, type TextInputProps } from "../editors/text-input.js";
import type { EditorProps } from "../editors/use-editor.js";
import { mergeAria } from "../shared/aria.js";
import { aFunction, aString, aWholeNumber, rule } from "../shared/check.js";
import { runBinding } from "../shared/keys.js";
import { readOptions, someOptions } from "../shared/options.js";
import { findMatches, type HintedOption } from "./matches.js";
import { PickerList } from "./picker-list.js";
import { POPUP_RULES, Popup, type PopupProps } from "./popup.js";
import { usePicker } from "./use-picker.js";
import { useQuery } from "./use-query.js";

/** The props of a `<TextInput>` are for the one that it makes when it has no child. */
export interface AutocompleteProps extends TextInputProps, Pick<PopupProps, "placement"> {
  /** What can be completed. A label is what is searched and shown; a value is what is inserted. */
  options: readonly (string | HintedOption)[];
  /** Completes the word at the caret if it begins with this, such as `"@"`. Default: the whole text. */
  trigger?: string;
  /** The trigger counts only at the start of the text. Default: false. */
  isAtStart?: boolean;
  /** With false, `options` are shown as they are, for you to find by `onQueryChange`. Default: true. */
  filter?: boolean;
  /** What is being completed, less the trigger, has changed. It is null while nothing is. */
  onQueryChange?: (query: string | null) => unknown;
  /** The user took an option. The editor's `onChange` has just been called. */
  onSelect?: (value: string) => unknown;
  /** How many options show at once. Default: 8. */
  visibleOptionCount?: number;
  /** A `<TextInput>` or a `<TextArea>`. Default: a `<TextInput>`. */
  children?: ReactElement<EditorProps>;
}

const RULES = {
  options: someOptions,
  trigger: aString,
  placement: POPUP_RULES.placement,
  onQueryChange: aFunction,
  onSelect: aFunction,
  visibleOptionCount: aWholeNumber(1),
  children: rule("one <TextInput> or <TextArea>", isValidElement),
};

/** The rows of the popup's border, and the columns before its first label. */
const FRAME = 2;

/** An editor with a popup of completions. The arrows point; Tab, Enter or a click takes one. */
export function Autocomplete(props: AutocompleteProps): ReactNode {
  validateProps("Autocomplete", props, RULES);
  const { options, trigger, isAtStart, filter = true, onQueryChange, onSelect, ...others } = props;
  const { visibleOptionCount, placement, children, ...inputProps } = others;
  const field: ReactElement<EditorProps> = children ?? <TextInput {...inputProps} />;
  const editor = useRef<EditorHandle>(null);
  useImperativeHandle(field.props.ref, () => editor.current as EditorHandle);

  const { query, open, close, watchers } = useQuery(editor, field.props, {
    trigger,
    isAtStart,
    onQueryChange,
  });

  const sought = query && (filter ? query.text : "");
  const matches = useMemo(
    () => (sought === null ? [] : findMatches(readOptions(options), sought)),
    [options, sought],
  );
  // Labels begin below the start of what they complete.
  const anchor = useBounds(() => {
    if (query === null || editor.current === null) return null;
    const caret = editor.current.caretBounds();
    const typed = trigger === undefined ? Infinity : textWidth(trigger + query.text);
    return { ...caret, x: Math.max(caret.x - typed, editor.current.bounds().x) - FRAME };
  });
  const { rows } = useWindowSize();
  const room = anchor === null ? rows : Math.max(anchor.y, rows - anchor.y - 1);
  // The popup must not cover the text, so on a very short screen it does without its border.
  const hasBorder = room > FRAME;
  const mostRows = Math.min(visibleOptionCount ?? 8, hasBorder ? room - FRAME : room);
  const picker = usePicker(matches, mostRows, query?.text);
  const isShown = query !== null && matches.length > 0 && room > 0;

  const completionOf = (row: number): string => {
    const value = String(matches[row].value);
    return value.startsWith(trigger ?? "") ? value : trigger + value;
  };
  const take = (row: number): void => {
    if (query === null || editor.current === null) return;
    const { value, setSelection, insert, focus } = editor.current;
    // A word is followed by one blank, so that typing can go on.
    const blank = trigger === undefined ? "" : " ";
    setSelection(query.start, query.end + (value[query.end] === blank ? 1 : 0));
    insert(completionOf(row) + blank);
    focus();
    close();
    onSelect?.(matches[row].value);
  };
  const handleKey: KeyHandler = (input, key) => {
    const { current } = picker;
    const takeCurrent = (): unknown => current >= 0 && take(current);
    // With nothing left to complete, Enter means what it does without the popup.
    const takeOrLeave = (): unknown => {
      const typed = editor.current?.value.slice(query?.start, query?.end);
      if (current >= 0 && completionOf(current) !== typed) return take(current);
      close();
      return false;
    };
    const isUsed =
      isShown &&
      (runBinding(key, { tab: takeCurrent, enter: takeOrLeave, escape: close }) ||
        picker.handleFieldKey(key));
    if (isUsed || field.props.onKey?.(input, key) === true) return true;
    return trigger === undefined && runBinding(key, { down: () => !isShown && open() });
  };

  const own = { "aria-role": "combobox", "aria-state": { expanded: isShown } };
  const aria = mergeAria(own, { ...inputProps, ...field.props });
  return (
    <>
      {cloneElement(field, { ...watchers, ...aria, ref: editor, onKey: handleKey })}
      <Popup
        isOpen={isShown}
        aria-role="listbox"
        aria-live="off"
        anchor={anchor}
        placement={placement}
        padding={0}
        borderStyle={hasBorder ? undefined : "none"}
      >
        <PickerList picker={picker} onPick={take} hasPhrases />
      </Popup>
    </>
  );
}

import { useMemo, useState } from "react";
import type { ContainerProps, MouseEvent, PropRules } from "../../reconciler/index.js";
import { aFunction, aString, aWholeNumber } from "../shared/check.js";
import { CONTROL_RULES, type Control, type ControlProps, useControl } from "../shared/control.js";
import { adopt, type Draft, draftAt } from "./draft.js";
import { Editor, type EditorOptions, Memory } from "./editor.js";

/** What `<TextInput>` and `<TextArea>` share. */
export interface EditorProps extends ControlProps {
  /** The text. Default: the widget keeps its own. */
  value?: string;
  /** The text to start with. Default: none. */
  defaultValue?: string;
  /** The user changed the text. */
  onChange?: (value: string) => unknown;
  /** Shown, muted, while the text is empty. */
  placeholder?: string;
  /** The most grapheme clusters that the user can enter. Default: no limit. */
  maxLength?: number;
}

export const EDITOR_RULES: PropRules = {
  ...CONTROL_RULES,
  value: aString,
  defaultValue: aString,
  onSubmit: aFunction,
  placeholder: aString,
  maxLength: aWholeNumber(0),
};

export interface EditorState {
  readonly editor: Editor;
  readonly memory: Memory;
  readonly control: Control;
  /** The mouse handlers of the element that shows the text. */
  readonly pointing: (indexAt: (event: MouseEvent) => number) => ContainerProps;
  readonly onPaste: (text: string) => boolean;
}

/** The draft of a controlled or uncontrolled editor, and the means to change it. */
export function useEditor(
  props: Omit<EditorProps, "placeholder">,
  options: Omit<EditorOptions, "maxLength">,
): EditorState {
  const { value, defaultValue, onChange, maxLength, ...rest } = props;
  const control = useControl(rest);
  const [memory] = useState(() => new Memory());
  // The draft before the last edit is kept for when the parent refuses that edit.
  const [[proposed, before], setDrafts] = useState<[Draft, Draft?]>(() => {
    const text = value ?? defaultValue ?? "";
    return [draftAt(text, text.length)];
  });
  const text = value === undefined ? proposed.text : (value ?? "");
  const draft = useMemo(
    () => [proposed, before].find((each) => each?.text === text) ?? adopt(proposed, text),
    [proposed, before, text],
  );
  const commit = (next: Draft): void => {
    setDrafts([next, draft]);
    if (next.text !== text) onChange?.(next.text);
  };
  const editor = new Editor(draft, commit, memory, {
    ...options,
    maxLength: maxLength ?? Infinity,
  });
  return {
    editor,
    memory,
    control,
    pointing: (indexAt) =>
      control.mouse({
        onMouseDown: (event) =>
          event.button === "left" && editor.moveTo(indexAt(event), event.shift),
        onDrag: (event) => event.button === "left" && editor.moveTo(indexAt(event), true),
        onDoubleClick: () => editor.selectWord(),
      }),
    onPaste(pasted) {
      if (control.isFocused) editor.paste(pasted);
      return control.isFocused;
    },
  };
}

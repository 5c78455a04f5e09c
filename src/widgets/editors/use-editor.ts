import { type Ref, useLayoutEffect, useRef, useState } from "react";
import {
  type ContainerProps,
  type ElementHandle,
  type KeyHandler,
  type MouseEvent,
  type PropRules,
  useClipboard,
} from "../../reconciler/index.js";
import { aFunction, aString, aWholeNumber } from "../shared/check.js";
import { CONTROL_RULES, type Control, type ControlProps, useControl } from "../shared/control.js";
import { useReveal } from "../shared/reveal.js";
import { describeEditor } from "./describe.js";
import { type Draft, isSameDraft, isSameText } from "./draft.js";
import { Editor, type EditorOptions } from "./editor.js";
import {
  type EditorHandle,
  type HandleParts,
  type TextSelection,
  textSelectionOf,
} from "./handle.js";
import { Memory } from "./memory.js";
import { useDraft } from "./use-draft.js";

/** What `<TextInput>` and `<TextArea>` share. */
export interface EditorProps extends ControlProps {
  /** The text. One that no edit led to puts the caret at its end. Default: the widget keeps its own. */
  value?: string;
  /** The text to start with. Default: none. */
  defaultValue?: string;
  /** The user changed the text. */
  onChange?: (value: string) => unknown;
  /** The caret moved or the selection changed, for whatever reason. */
  onSelectionChange?: (selection: TextSelection) => unknown;
  /** Sees each paste first. Returning `true` consumes it, and a string is pasted in its place. */
  onPaste?: (text: string) => unknown;
  /** Shown, muted, while the text is empty. */
  placeholder?: string;
  /** The most grapheme clusters that the user can enter. Default: no limit. */
  maxLength?: number;
  /** Reads and sets the selection, inserts text, and tells where the caret is. */
  ref?: Ref<EditorHandle>;
}

export const EDITOR_RULES: PropRules = {
  ...CONTROL_RULES,
  value: aString,
  defaultValue: aString,
  onSubmit: aFunction,
  onSelectionChange: aFunction,
  placeholder: aString,
  maxLength: aWholeNumber(0),
};

export interface EditorState {
  /** What this render shows. */
  readonly draft: Draft;
  readonly editor: Editor;
  readonly memory: Memory;
  readonly control: Control;
  readonly parts: Omit<HandleParts, "caret">;
  /** The props of the widget's outermost element. */
  readonly outer: (handleKey: KeyHandler, placeholder: string | undefined) => ContainerProps;
  /** The props of the element that shows the text. */
  readonly view: (indexAt: (event: MouseEvent) => number) => ContainerProps;
}

function useSelectionReport(draft: Draft, report: EditorProps["onSelectionChange"]): void {
  const selection = textSelectionOf(draft);
  const reported = useRef(selection);
  useLayoutEffect(() => {
    const { start, end } = reported.current;
    reported.current = selection;
    if (start !== selection.start || end !== selection.end) report?.(selection);
  });
}

/** The draft of a controlled or uncontrolled editor, and the means to change it. */
export function useEditor(
  props: Omit<EditorProps, "placeholder" | "ref">,
  options: Pick<EditorOptions, "isMultiline" | "isSecret">,
): EditorState {
  const { value, defaultValue, onChange, onSelectionChange, onPaste, maxLength, ...rest } = props;
  const control = useControl(rest);
  const [memory] = useState(() => new Memory(value ?? defaultValue ?? ""));
  const { draft, commit, redraw, awaitParent } = useDraft(memory.drafts, value, onChange);
  const { copy } = useClipboard();
  const editor = new Editor(memory, commit, { copy, maxLength: maxLength ?? Infinity, ...options });
  const outer = useRef<ElementHandle>(null);
  const [view, reveal] = useReveal();
  useSelectionReport(draft, onSelectionChange);

  const select = (anchor: number, caret: number): void => {
    memory.drafts.select(anchor, caret);
    redraw();
  };
  /** A pad around the editor may have scrolled away from the caret. */
  const revealing =
    <Args extends unknown[]>(handler: (...args: Args) => unknown) =>
    (...args: Args): unknown => {
      const before = editor.draft;
      const result = handler(...args);
      if (!isSameDraft(before, editor.draft)) reveal();
      // A key that made no edit, such as Enter or Up, may have the app set another value.
      if (isSameText(before, editor.draft)) awaitParent();
      return result;
    };
  const paste = (pasted: string): boolean => {
    if (!control.isFocused) return false;
    const answer = onPaste?.(pasted);
    if (answer !== true) editor.paste(typeof answer === "string" ? answer : pasted);
    return true;
  };
  return {
    draft,
    editor,
    memory,
    control,
    parts: { editor, select, outer, view },
    // On Node 20, an object that starts with a spread and then gains props is many times slower.
    outer: (handleKey, placeholder) =>
      Object.assign(
        control.outer(revealing(handleKey), () =>
          describeEditor(draft, { placeholder, ...options }),
        ),
        { onPaste: revealing(paste), ref: outer, selectable: false },
      ),
    view: (indexAt) => ({
      ref: view,
      ...control.mouse({
        onMouseDown: (event) =>
          event.button === "left" && editor.moveTo(indexAt(event), event.shift),
        onDrag: (event) => event.button === "left" && editor.moveTo(indexAt(event), true),
        onDoubleClick: () => editor.selectWord(),
      }),
    }),
  };
}

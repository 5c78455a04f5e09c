import { type ReactNode, useLayoutEffect, useRef } from "react";
import {
  Column,
  type KeyHandler,
  Text,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { aWholeNumber } from "../shared/check.js";
import { runBinding } from "../shared/keys.js";
import { mapRange } from "../shared/map-range.js";
import { useScroll } from "../shared/scroll.js";
import { fillingWidth, NATURAL_WIDTH, useRoom } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";
import { Viewport } from "../shared/viewport.js";
import { advance, showPlain } from "./clusters.js";
import { drawStretch } from "./draw-stretch.js";
import { EDITOR_RULES, type EditorProps, useEditor } from "./use-editor.js";
import { lastIndexIn, rowAt, type Wrapped, wrap } from "./wrap.js";

export interface TextAreaProps extends EditorProps {
  /** The user pressed Alt+Enter or Ctrl+Enter. Without this, those go on to the app. */
  onSubmit?: (value: string) => unknown;
  /** Its height, unless `height` or `flexGrow` gives another. Default: 5. */
  rows?: number;
}

const RULES = { ...EDITOR_RULES, rows: aWholeNumber(1) };

function useWrapped(text: string, width: number): Wrapped {
  const last = useRef<Wrapped | null>(null);
  // A column of text and one for the caret: with less, nothing is seen anyway.
  const wrapped = wrap(text, Math.max(2, width), last.current);
  useLayoutEffect(() => {
    last.current = wrapped;
  });
  return wrapped;
}

/** Lines of text to edit, wrapped between words, with selection, undo and redo. */
export function TextArea(props: TextAreaProps): ReactNode {
  validateProps("TextArea", props, RULES);
  const { onSubmit, rows: givenRows, placeholder, ...rest } = props;
  const rows = givenRows ?? 5;
  const { muted, selection } = useTheme();
  const { editor, memory, control, pointing, onPaste } = useEditor(rest, { isMultiline: true });
  const { draft } = editor;
  const { text, caret } = draft;
  const { isFocused } = control;

  const [room, onLayout] = useRoom();
  const { columns } = useWindowSize();
  const wrapped = useWrapped(text, room?.width ?? columns);
  const { starts } = wrapped;
  const row = rowAt(starts, caret);
  const column = advance(text, starts[row], caret, Infinity, showPlain).width;
  const scroll = useScroll(starts.length, isFocused ? row : null, room?.height, rows);

  const indexAt = (y: number, x: number): number => {
    if (y < 0) return 0;
    if (y >= starts.length) return text.length;
    return advance(text, starts[y], lastIndexIn(wrapped, y), x, showPlain).index;
  };
  // Going up or down through a short row, the caret keeps to the column that it started from.
  const goal = useRef({ text, caret: -1, column });
  const moveBy = (distance: number, extend: boolean): void => {
    const last = goal.current;
    const x = last.caret === caret && last.text === text ? last.column : column;
    goal.current = { text, caret: indexAt(row + distance, x), column: x };
    editor.moveTo(goal.current.caret, extend);
  };
  const page = Math.max(1, scroll.room);
  const submit = onSubmit && (() => onSubmit(text));
  const handleKey: KeyHandler = (input, key) => {
    const isUsed =
      runBinding(
        { ...key, shift: false },
        {
          up: () => moveBy(-1, key.shift),
          "ctrl+p": () => moveBy(-1, key.shift),
          down: () => moveBy(1, key.shift),
          "ctrl+n": () => moveBy(1, key.shift),
          pageup: () => moveBy(-page, key.shift),
          pagedown: () => moveBy(page, key.shift),
          enter: () => editor.insert("\n", "type"),
          "alt+enter": submit,
          "ctrl+enter": submit,
          "ctrl+z": () => (key.shift ? editor.redo() : editor.undo()),
          "alt+z": () => editor.redo(),
          // Redo to some and yank to others: straight after an undo, it is the first.
          "ctrl+y": memory.history.canRedo ? () => editor.redo() : undefined,
        },
      ) || editor.handleKey(input, key);
    if (isUsed) scroll.reveal();
    return isUsed;
  };

  const drawRow = (y: number): ReactNode => (
    <Text key={y} height={1} wrap="hard">
      {drawStretch(
        draft,
        starts[y],
        starts[y + 1] ?? text.length,
        showPlain,
        isFocused ? selection : {},
      )}
    </Text>
  );
  const showsCaret = isFocused && row >= scroll.top && row < scroll.end;
  return (
    <Column
      {...fillingWidth(props, rows)}
      {...control.outer(handleKey)}
      onPaste={(pasted) => {
        scroll.reveal();
        return onPaste(pasted);
      }}
    >
      <Viewport
        scroll={scroll}
        control={control}
        naturalHeight={rows}
        barLength={room?.height ?? 0}
        width={2 * NATURAL_WIDTH}
        onLayout={onLayout}
        cursor={showsCaret ? { y: row - scroll.top, x: column } : undefined}
        {...pointing(({ y, x }) => indexAt(scroll.top + y, x))}
      >
        {text === "" ? (
          <Text {...muted}>{placeholder}</Text>
        ) : (
          mapRange(scroll.top, scroll.end, drawRow)
        )}
      </Viewport>
    </Column>
  );
}

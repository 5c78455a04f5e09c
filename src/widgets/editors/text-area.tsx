import { type ReactNode, useLayoutEffect, useRef } from "react";
import {
  Column,
  type Key,
  type KeyHandler,
  matchKey,
  Text,
  useCapabilities,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { aWholeNumber } from "../shared/check.js";
import { runBinding, someKeyNames } from "../shared/keys.js";
import { mapRange } from "../shared/map-range.js";
import { useScroll } from "../shared/scroll.js";
import { clamp, fillingWidth, NATURAL_WIDTH, useRoom } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";
import { Viewport } from "../shared/viewport.js";
import { showPlain } from "./clusters.js";
import { drawStretch } from "./draw-stretch.js";
import { useEditorHandle } from "./handle.js";
import { useRowKeys } from "./row-keys.js";
import type { Readable } from "./spliced-text.js";
import { EDITOR_RULES, type EditorProps, useEditor } from "./use-editor.js";
import { indexAt, placeOf, type Wrapped, wrap } from "./wrap.js";

export interface TextAreaProps extends EditorProps {
  /** The user pressed one of `submitKeys`. Without this, those go on to the app. */
  onSubmit?: (value: string) => unknown;
  /** Its height, unless `height` or `flexGrow` gives another. Default: 5. */
  rows?: number;
  /** Makes it grow with its text, from this height. Default: 1 if there is a `maxRows`. */
  minRows?: number;
  /** Makes it grow with its text, up to this height. Default: the screen's if there is a `minRows`. */
  maxRows?: number;
  /** Default: `["alt+enter", "ctrl+enter"]`, less any in `newlineKeys`. */
  submitKeys?: readonly string[];
  /** Default: `["enter", "shift+enter", "ctrl+j"]`, less any in `submitKeys`. */
  newlineKeys?: readonly string[];
}

const RULES = {
  ...EDITOR_RULES,
  rows: aWholeNumber(1),
  minRows: aWholeNumber(1),
  maxRows: aWholeNumber(1),
  submitKeys: someKeyNames,
  newlineKeys: someKeyNames,
};

const USUAL_ROWS = 5;
const SUBMIT_KEYS = ["alt+enter", "ctrl+enter", "alt+shift+enter", "ctrl+shift+enter"];
const NEWLINE_KEYS = ["enter", "shift+enter", "ctrl+j"];

/** A key that the program listed means what it was listed for, whatever the other default says. */
function meaningOf(key: Key, props: TextAreaProps): "submit" | "newline" | undefined {
  const { submitKeys, newlineKeys } = props;
  const submits = submitKeys ?? SUBMIT_KEYS;
  const newlines = newlineKeys ?? NEWLINE_KEYS;
  const name = matchKey(key, submitKeys ? [...submits, ...newlines] : [...newlines, ...submits]);
  if (name === undefined) return undefined;
  return (submitKeys ? submits.includes(name) : !newlines.includes(name)) ? "submit" : "newline";
}

function useWrapped(text: Readable, width: number): Wrapped {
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
  const { rows: fixedRows, minRows, maxRows, submitKeys, newlineKeys, ...others } = props;
  const { onSubmit, placeholder, ref, ...rest } = others;
  const { muted, selection } = useTheme();
  const { draft, editor, memory, control, parts, outer, view } = useEditor(rest, {
    isMultiline: true,
  });
  const { text } = draft;
  const { isFocused } = control;

  const [room, onLayout] = useRoom();
  const screen = useWindowSize();
  const { isInteractive, isPrinted } = useCapabilities();
  const wrapped = useWrapped(text, room?.width ?? screen.columns);
  const { starts } = wrapped;
  const grows = (minRows ?? maxRows ?? null) !== null;
  const mostRows = Math.min(
    maxRows ?? Infinity,
    isInteractive && !isPrinted ? screen.rows : Infinity,
  );
  const usualRows = isPrinted ? Math.max(USUAL_ROWS, starts.length) : USUAL_ROWS;
  const rows = grows ? clamp(starts.length, minRows ?? 1, mostRows) : (fixedRows ?? usualRows);
  const place = placeOf(wrapped, draft.caret);
  const scroll = useScroll(starts.length, isFocused ? place.y : null, room?.height, rows);
  const caret = { y: clamp(place.y - scroll.top, 0, scroll.room - 1), x: place.x };
  useEditorHandle(ref, { caret, ...parts });

  const handleRowKey = useRowKeys(editor, wrapped, Math.max(1, scroll.room));
  const handleKey: KeyHandler = (input, key) => {
    const meaning = meaningOf(key, props);
    if (meaning === "submit" && !onSubmit) return false;
    if (meaning === "submit") onSubmit?.(editor.draft.text.value);
    if (meaning === "newline") editor.insert("\n", "type");
    return (
      meaning !== undefined ||
      handleRowKey(key) ||
      runBinding(key, {
        // Used up even with nothing to undo: one press too many must not suspend the app.
        "ctrl+z": () => editor.undo(),
        "ctrl+shift+z": () => editor.redo(),
        // Ctrl-Y redoes while there is something to redo. Otherwise it yanks, as in readline.
        "ctrl+y": memory.history.canRedo ? () => editor.redo() : undefined,
      }) ||
      editor.handleKey(input, key)
    );
  };
  // The wheel may have taken the caret out of view. Each key that edits or moves makes a new draft.
  useLayoutEffect(() => void scroll.reveal(), [draft]);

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
  const showsCaret = isFocused && place.y >= scroll.top && place.y < scroll.end;
  // The room lags a step behind as it grows. A scrollbar for that step would rewrap the whole text.
  const hasBar = !grows || starts.length > rows;
  return (
    <Column {...fillingWidth(props, rows)} {...outer(handleKey, placeholder)}>
      <Viewport
        scroll={scroll}
        control={control}
        naturalHeight={rows}
        barLength={hasBar ? (room?.height ?? 0) : 0}
        width={2 * NATURAL_WIDTH}
        onLayout={onLayout}
        cursor={showsCaret ? caret : undefined}
        {...view(({ y, x }) => indexAt(wrapped, scroll.top + y, x))}
      >
        {text.length === 0 ? (
          <Text {...muted}>{placeholder}</Text>
        ) : (
          mapRange(scroll.top, scroll.end, drawRow)
        )}
      </Viewport>
    </Column>
  );
}

import { type ReactNode, useLayoutEffect, useRef } from "react";
import {
  Column,
  type KeyHandler,
  type MouseEvent,
  Row,
  Text,
  textWidth,
  validateProps,
} from "../../reconciler/index.js";
import { rule } from "../shared/check.js";
import { runBinding } from "../shared/keys.js";
import { clamp, fillingWidth, NATURAL_WIDTH, useRoom } from "../shared/size.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import {
  advance,
  clusterStart,
  nextBoundary,
  previousBoundary,
  retreat,
  type Show,
  showPlain,
  widthAt,
} from "./clusters.js";
import type { Draft } from "./draft.js";
import { drawStretch } from "./draw-stretch.js";
import { useEditorHandle } from "./handle.js";
import { EDITOR_RULES, type EditorProps, useEditor } from "./use-editor.js";

export interface TextInputProps extends EditorProps {
  /** The user pressed Enter. Without this, Enter goes on to the app. */
  onSubmit?: (value: string) => unknown;
  /** Shown in place of each character; `true` for the theme's symbol. Default: none. */
  mask?: boolean | string;
}

const RULES = {
  ...EDITOR_RULES,
  mask: rule("a string, true or false", (mask) => ["string", "boolean"].includes(typeof mask)),
};

/** The first index in view: as near to `last` as shows the caret's cell and wastes no room. */
function viewStart({ text, caret }: Draft, last: number, width: number, show: Show): number {
  const caretWidth = Math.max(1, widthAt(text, caret, nextBoundary(text, caret), show));
  const earliest = retreat(text, caret, width - caretWidth, show);
  // One cluster before the caret stays in view, so that Backspace never works blind.
  const latest = Math.min(
    previousBoundary(text, caret),
    retreat(text, text.length, width - 1, show),
  );
  return clamp(clusterStart(text, last), earliest, latest);
}

/** One line of text to edit, with readline's keys. It scrolls sideways and uses the real cursor. */
export function TextInput(props: TextInputProps): ReactNode {
  validateProps("TextInput", props, RULES);
  const { onSubmit, mask, placeholder, ref, ...rest } = props;
  const { accent, muted, selection, symbols } = useTheme();
  const { draft, editor, control, parts, outer, view } = useEditor(rest, {
    isMultiline: false,
    isSecret: !!mask,
  });
  const { text, caret } = draft;
  const show: Show = mask ? () => (mask === true ? symbols.mask : oneLine(mask)) : showPlain;

  const [room, onLayout] = useRoom();
  const width = room?.width ?? NATURAL_WIDTH;
  const lastStart = useRef(0);
  const start = control.isFocused ? viewStart(draft, lastStart.current, width, show) : 0;
  useLayoutEffect(() => {
    lastStart.current = start;
  });
  const shown = advance(text, start, text.length, width, show);
  const hint = text.length === 0 ? oneLine(placeholder) : "";
  const blanks = " ".repeat(Math.max(0, width - shown.width - textWidth(hint)));

  const cursor = { y: 0, x: advance(text, start, caret, width, show).width };
  useEditorHandle(ref, { caret: cursor, ...parts });

  const handleKey: KeyHandler = (input, key) =>
    runBinding(key, { enter: onSubmit && (() => void onSubmit(editor.draft.text.value)) }) ||
    editor.handleKey(input, key);
  const indexAt = ({ x }: MouseEvent): number =>
    x < 0 ? retreat(text, start, -x, show) : advance(text, start, text.length, x, show).index;
  const { isFocused } = control;
  return (
    <Row underline {...fillingWidth(props, 1)} {...outer(handleKey, placeholder)}>
      <Column
        width={NATURAL_WIDTH}
        height={1}
        flexGrow={1}
        onLayout={onLayout}
        cursor={isFocused ? cursor : undefined}
        {...view(indexAt)}
      >
        <Text wrap="truncate">
          {drawStretch(draft, start, shown.index, show, isFocused ? selection : {})}
          <Text {...muted}>{hint}</Text>
          <Text {...(isFocused ? { color: accent } : muted)}>{blanks}</Text>
        </Text>
      </Column>
    </Row>
  );
}

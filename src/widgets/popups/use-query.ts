import { type RefObject, useLayoutEffect, useRef, useState } from "react";
import type { EditorHandle } from "../editors/handle.js";
import type { EditorProps } from "../editors/use-editor.js";

/** What is being completed, and the stretch of the text that a completion replaces. */
export interface Query {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A longer word is no name of anything, and looking further would make a key cost more. */
const LONGEST_WORD = 256;

/** The whole text or, with a `trigger`, the word at the caret if it begins with that. */
function queryAt(text: string, caret: number, trigger: string | undefined): Query | null {
  if (trigger === undefined) return { text, start: 0, end: text.length };
  const before =
    text
      .slice(Math.max(0, caret - LONGEST_WORD), caret)
      .split(/\s/)
      .at(-1) ?? "";
  if (before === "" || before.length === LONGEST_WORD || !before.startsWith(trigger)) return null;
  const [after] = text.slice(caret, caret + LONGEST_WORD).split(/\s/);
  return {
    text: before.slice(trigger.length),
    start: caret - before.length,
    end: caret + after.length,
  };
}

const isSameQuery = (a: Query | null, b: Query): boolean =>
  a?.text === b.text && a.start === b.start && a.end === b.end;

interface QueryOptions {
  trigger: string | undefined;
  isAtStart: boolean | undefined;
  onQueryChange: ((query: string | null) => unknown) | undefined;
}

export interface QueryState {
  readonly query: Query | null;
  readonly open: () => void;
  readonly close: () => void;
  /** The props by which it watches the editor. They call the editor's own as well. */
  readonly watchers: EditorProps;
}

/**
 * What the user is completing in an editor. Only an edit begins that, so a line recalled from a
 * history leaves Up and Down to the history.
 */
export function useQuery(
  editor: RefObject<EditorHandle | null>,
  own: EditorProps,
  { trigger, isAtStart, onQueryChange }: QueryOptions,
): QueryState {
  const [query, setQuery] = useState<Query | null>(null);
  /** The text that the query belongs to. */
  const edited = useRef<string | null>(null);
  const read = (): void => {
    if (editor.current === null || edited.current === null) return;
    const { value, selection } = editor.current;
    // A parent may change the case of what is typed.
    const isEdited =
      value === edited.current || value.toLowerCase() === edited.current.toLowerCase();
    const next =
      isEdited && selection.start === selection.end ? queryAt(value, selection.end, trigger) : null;
    if (next === null || (isAtStart && next.start > 0)) close();
    else if (!isSameQuery(query, next)) setQuery(next);
  };
  const close = (): void => {
    edited.current = null;
    setQuery(null);
  };
  const open = (): void => {
    edited.current = editor.current?.value ?? null;
    read();
  };
  // The program may have set a value that left the caret where it was.
  useLayoutEffect(read);

  const reported = useRef<string | null>(null);
  useLayoutEffect(() => {
    const [before, now] = [reported.current, query?.text ?? null];
    reported.current = now;
    if (before !== now) onQueryChange?.(now);
  });

  const watchers: EditorProps = {
    onChange(value) {
      own.onChange?.(value);
      if (value === "") close();
      else open();
    },
    onSelectionChange(selection) {
      own.onSelectionChange?.(selection);
      read();
    },
    onBlur() {
      own.onBlur?.();
      close();
    },
  };
  return { query, open, close, watchers };
}

import { type Ref, useImperativeHandle, useInsertionEffect, useRef } from "react";
import type { Bounds, ElementHandle } from "../../reconciler/index.js";
import { type Draft, selectionOf } from "./draft.js";
import type { Editor } from "./editor.js";

/** A stretch of a text, as indexes into the string. With nothing selected, both are the caret. */
export interface TextSelection {
  readonly start: number;
  readonly end: number;
}

/** The `ref` of a `<TextInput>` or a `<TextArea>`. */
export interface EditorHandle extends ElementHandle {
  /** The text, with every edit so far. */
  readonly value: string;
  readonly selection: TextSelection;
  /** Selects from `start` to `end`, where the caret goes. Default `end`: `start`. */
  setSelection(start: number, end?: number): void;
  /** Puts `text` in place of the selection, as one edit: it calls `onChange` and can be undone. */
  insert(text: string): void;
  /** The caret's cell on the screen. */
  caretBounds(): Bounds;
}

/** What a handle acts on, as of one render. */
export interface HandleParts {
  readonly editor: Editor;
  readonly select: (anchor: number, caret: number) => void;
  /** The widget's outermost element. */
  readonly outer: { readonly current: ElementHandle | null };
  /** The element that shows the text, and the caret's place in it. */
  readonly view: { readonly current: ElementHandle | null };
  readonly caret: { readonly y: number; readonly x: number };
}

const NOWHERE: Bounds = { y: 0, x: 0, height: 0, width: 0 };

export function textSelectionOf(draft: Draft): TextSelection {
  const [start, end] = selectionOf(draft);
  return { start, end };
}

function createHandle(parts: () => HandleParts): EditorHandle {
  return {
    get value() {
      return parts().editor.draft.text.value;
    },
    get selection() {
      return textSelectionOf(parts().editor.draft);
    },
    setSelection(start, end = start) {
      if (![start, end].every((index) => typeof index === "number" && !Number.isNaN(index))) {
        throw new TypeError("setSelection takes one or two indexes into the text.");
      }
      parts().select(Math.floor(start), Math.floor(end));
    },
    insert(text) {
      if (typeof text !== "string") throw new TypeError("insert takes a string.");
      parts().editor.paste(text);
    },
    caretBounds() {
      const { view, caret } = parts();
      const { y, x } = view.current?.bounds() ?? NOWHERE;
      return { y: y + caret.y, x: x + caret.x, height: 1, width: 1 };
    },
    bounds: () => parts().outer.current?.bounds() ?? NOWHERE,
    focus: () => parts().outer.current?.focus(),
    scrollIntoView: () => parts().outer.current?.scrollIntoView(),
  };
}

/** Gives `ref` one handle, which acts on the parts of the last committed render. */
export function useEditorHandle(ref: Ref<EditorHandle> | undefined, parts: HandleParts): void {
  const latest = useRef(parts);
  useInsertionEffect(() => {
    latest.current = parts;
  });
  const handle = useRef<EditorHandle>(null);
  useImperativeHandle(ref, () => {
    handle.current ??= createHandle(() => latest.current);
    return handle.current;
  }, []);
}

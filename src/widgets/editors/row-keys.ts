import { useRef } from "react";
import { type Key, matchKey } from "../../reconciler/index.js";
import type { Editor } from "./editor.js";
import { indexAt, placeOf, type Wrapped, wrap } from "./wrap.js";

/**
 * Gives the handler of the keys that move the caret by rows and pages. From the first or the last
 * row they go to that end of the text, and on to the app, which may have a history to step through.
 */
export function useRowKeys(editor: Editor, shown: Wrapped, page: number): (key: Key) => boolean {
  // Going up or down through a short row, the caret keeps to the column that it started from.
  const goal = useRef({ text: shown.text, caret: -1, x: 0 });
  const distances: Record<string, number> = {
    up: -1,
    "ctrl+p": -1,
    down: 1,
    "ctrl+n": 1,
    pageup: -page,
    pagedown: page,
  };
  return (key) => {
    const name = matchKey({ ...key, shift: false }, Object.keys(distances));
    if (name === undefined) return false;
    const { text, caret } = editor.draft;
    const wrapped = wrap(text, shown.width, shown);
    const from = placeOf(wrapped, caret);
    const { x } = goal.current.caret === caret && goal.current.text === text ? goal.current : from;
    const target = indexAt(wrapped, from.y + distances[name], x);
    goal.current = { text, caret: target, x };
    const hasMoved = editor.attempt(() => editor.moveTo(target, key.shift));
    return key.shift ? hasMoved : placeOf(wrapped, target).y !== from.y;
  };
}

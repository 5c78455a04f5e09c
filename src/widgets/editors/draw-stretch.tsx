import type { ReactNode } from "react";
import { type StyleProps, Text } from "../../reconciler/index.js";
import { clamp } from "../shared/size.js";
import { type Show, showStretch } from "./clusters.js";
import { type Draft, selectionOf } from "./draft.js";

/** The text from `start` to `end`, with its selected part in `style`. It goes inside a `<Text>`. */
export function drawStretch(
  draft: Draft,
  start: number,
  end: number,
  show: Show,
  style: StyleProps,
): ReactNode {
  const draw = (from: number, to: number): string => showStretch(draft.text, from, to, show);
  const [first, last] = selectionOf(draft).map((index) => clamp(index, start, end));
  if (first === last) return draw(start, end);
  return (
    <>
      {draw(start, first)}
      <Text {...style}>{draw(first, last)}</Text>
      {draw(last, end)}
    </>
  );
}

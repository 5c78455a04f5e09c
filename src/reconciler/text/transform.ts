import { CodedLine, type PEN } from "../../curses/host.js";
import { NO_PEN } from "../props/pen.js";
import { ellipsis } from "./break-lines.js";
import type { Line } from "./lines.js";
import { spanAt } from "./styled-text.js";
import type { TextBlock } from "./text-block.js";

/** One row of `block`, with the colour codes of its spans, for a `transform` to work on. */
export function codedLine(block: TextBlock<unknown>, line: Line): string {
  const { text, spans } = block;
  const coded = new CodedLine();
  const addRange = (start: number, end: number): void => {
    for (let from = start; from < end; ) {
      const span: { end: number; pen: PEN } = spans[spanAt(spans, from)] ?? { end, pen: NO_PEN };
      coded.add(text.slice(from, Math.min(span.end, end)), span.pen);
      from = span.end;
    }
  };
  addRange(line.start, line.cut?.start ?? line.end);
  if (line.cut !== null) {
    coded.add(ellipsis(), block.ellipsisPen(line));
    addRange(line.cut.end, line.end);
  }
  return coded.end();
}

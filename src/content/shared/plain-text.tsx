import { memo, type ReactNode } from "react";
import { type Block, LazyBlock } from "./block.js";
import { linesOf } from "./lines.js";
import { SpanText } from "./span-text.js";

const PART_LENGTH = 32_768;

/** Cuts between lines, and within one only if it is longer than a `<Text>` can hold. */
function partsOf(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    const lineEnd = text.indexOf("\n", start + PART_LENGTH) + 1 || text.length;
    const end = Math.min(lineEnd, start + 32 * PART_LENGTH);
    parts.push(text.slice(start, end).replace(/\r?\n$/, ""));
    start = end;
  }
  return parts;
}

const Part = memo(({ text }: { text: string }) => <SpanText wrap="hard" spans={[{ text }]} />);

/** Text as it was written, for input that is damaged or past a limit. */
export function PlainText({ text }: { text: string }): ReactNode {
  return partsOf(text).map((part, index) => <Part key={index} text={part} />);
}

export function plainBlocks(text: string): Block[] {
  const view = (line: string): ReactNode => <PlainText text={`${line}\n`} />;
  return linesOf(text).map((part, line) => new LazyBlock(part, view, { text: part, line }));
}

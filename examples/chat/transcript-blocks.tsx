import type { ReactNode } from "react";
import { Column } from "react-curses";
import { type Block, codeBlocks, markdownBlocks } from "react-curses/content";
import type { Exchange } from "./conversation.js";
import { INDENT, outcomeOf, QuestionLine } from "./exchange-view.js";

const linesIn = (text: string): string[] => text.split(/\r\n?|\n/);

/** The question as a quote, a blank line, and the reply. */
export function markdownOf({ question, reply }: Exchange): string {
  const quote = linesIn(question.text).map((line) => `> ${line}`.trimEnd());
  return `${[...quote, "", ...linesIn(reply)].join("\n")}\n`;
}

/** A block moved down by `lines`, and put in a frame only if it comes to be shown. */
function placed(
  block: Block,
  lines: number,
  frame: (element: ReactNode) => Block["element"],
  changes: Partial<Block>,
): Block {
  const { text, line, isCode } = block;
  return {
    text,
    isCode,
    line: line + lines,
    ...changes,
    get element() {
      return frame(block.element);
    },
  };
}

const indented = (element: ReactNode, paddingTop = 0): Block["element"] => (
  <Column paddingLeft={INDENT} paddingTop={paddingTop}>
    {element}
  </Column>
);

/** Each reply is read alone, so one that was cut inside a fence does not swallow the next. */
function blocksOf(exchange: Exchange, start: number): Block[] {
  const { question, reply } = exchange;
  const opening = (element: ReactNode): Block["element"] => (
    <QuestionLine bold paddingTop={start === 0 ? 0 : 1}>
      {element}
    </QuestionLine>
  );
  const asked = codeBlocks(question.text, { wrap: "wrap" }).map((block, at) =>
    at === 0
      ? placed(block, start, opening, {
          isCode: false,
          heading: { level: 1, title: question.typed },
        })
      : placed(block, start, (element) => <Column bold>{indented(element)}</Column>, {
          isCode: false,
        }),
  );
  const replyStart = start + linesIn(question.text).length + 1;
  const answered = markdownBlocks(reply).map((block, at) =>
    placed(block, replyStart, (element) => indented(element, at === 0 ? 1 : 0), {
      heading: block.heading && { ...block.heading, level: Math.max(2, block.heading.level) },
    }),
  );
  const outcome = outcomeOf(exchange);
  const line = replyStart + linesIn(reply).length;
  const ending = outcome
    ? [{ element: <Column paddingTop={1}>{outcome}</Column>, text: "", line }]
    : [];
  return [...asked, ...answered, ...ending];
}

interface Part {
  readonly text: string;
  readonly blocks: readonly Block[];
  readonly end: number;
}

/** An exchange that has ended never changes or moves, so it is read once. */
const parts = new WeakMap<Exchange, Part>();

/** The whole conversation as Markdown, and the blocks that show it. */
export function transcriptOf(exchanges: readonly Exchange[]): Omit<Part, "end"> {
  let start = 0;
  const all = exchanges.map((exchange) => {
    let part = parts.get(exchange);
    if (part === undefined) {
      const text = markdownOf(exchange);
      part = { text, blocks: blocksOf(exchange, start), end: start + linesIn(text).length };
      parts.set(exchange, part);
    }
    start = part.end;
    return part;
  });
  return {
    text: all.map(({ text }) => text).join("\n"),
    blocks: all.flatMap(({ blocks }) => blocks),
  };
}

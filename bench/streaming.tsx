// What a token costs at the end of a long reply. Prints one row of JSON for each case.
import { type ReactNode, useState } from "react";
import { Pad } from "react-curses";
import { Markdown } from "react-curses/content";
import { type Case, compare, cpuSince, lineAt, mount } from "./growth.js";
import { median } from "./median.js";
import { range } from "./scenes/content.js";

/** Tokens are timed a batch at a time: few enough that a reply of 1 KB stays about that long. */
const BATCH = 48;
const BATCHES = 21;

const wordsAt = (index: number): string[] => lineAt(index).split(" ").slice(1, 9).filter(Boolean);

function prose(index: number): string[] {
  const [first, second, ...rest] = wordsAt(index);
  return [
    `${index % 5 === 0 ? "\n\n" : " "}${first}`,
    ` **${second}**`,
    ...rest.map((word) => ` ${word}`),
  ];
}

function item(index: number): string[] {
  return wordsAt(index).map((word, at) => (at === 0 ? `\n- ${word}` : ` ${word}`));
}

function code(index: number): string[] {
  const [name, call, text] = wordsAt(index);
  return ["\nconst", ` ${name}`, " =", ` ${call}(`, `"${text}",`, ` ${index});`];
}

/** A row shows only once it has ended, so each is one token. */
const row = (index: number): string[] => [
  `| ${wordsAt(index % 7)
    .slice(0, 3)
    .join(" | ")} |\n`,
];

/** Streams into a pad that follows the end. The reply starts again once it is half as long again. */
async function stream(
  start: string,
  tokensAt: (index: number) => string[],
  size: number,
): Promise<number> {
  let [first, index] = [start, 0];
  while (first.length < size) first += tokensAt(index++).join("");
  const tokens = range(BATCHES * BATCH).flatMap((ahead) => tokensAt(index + ahead));
  let show = (_text: string): void => {};
  const Reply = (): ReactNode => {
    const [text, setText] = useState(first);
    show = setText;
    return <Markdown isStreaming>{text}</Markdown>;
  };
  const app = mount(
    <Pad flexGrow={1} follow>
      <Reply />
    </Pad>,
  );
  await new Promise(setImmediate);
  const costs: number[] = [];
  let [text, next] = [first, 0];
  while (costs.length < BATCHES) {
    if (text.length > 1.5 * size) {
      [text, next] = [first, 0];
      await app.frame(() => show(text));
    }
    const before = process.cpuUsage();
    for (const token of tokens.slice(next, next + BATCH)) {
      text += token;
      await app.frame(() => show(text));
    }
    costs.push(cpuSince(before) / BATCH);
    next += BATCH;
  }
  app.unmount();
  return median(costs);
}

const KINDS: [string, string, (index: number) => string[]][] = [
  ["paragraphs", "", prose],
  ["one list", "", item],
  ["one code fence", "```ts", code],
  ["one table", "| a | b | c |\n|---|---|---|\n", row],
];

await compare(
  KINDS.map(
    ([name, start, tokensAt]): Case => [
      `A token in ${name}, by bytes, ms`,
      1000,
      100_000,
      (size) => stream(start, tokensAt, size),
    ],
  ),
);

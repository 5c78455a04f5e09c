// What a token costs at the end of a long reply. Prints one row of JSON for each case.
import { type ReactNode, useState } from "react";
import { Pad } from "react-curses";
import { Markdown } from "react-curses/content";
import { type Case, compare, lineAt, mount } from "./growth.js";
import { range } from "./scenes/content.js";

/** Few enough that a reply of 1 KB stays about that long. */
const TOKENS = 100;
const REPLIES = 5;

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

/** Streams into a pad that follows the end, from a reply of `size` bytes on. */
async function stream(
  start: string,
  tokensAt: (index: number) => string[],
  size: number,
): Promise<number> {
  let [text, index] = [start, 0];
  while (text.length < size) text += tokensAt(index++).join("");
  const tokens = range(TOKENS).flatMap((ahead) => tokensAt(index + ahead));
  let total = 0;
  for (let reply = 0; reply < REPLIES; reply++) {
    let append = (_token: string): void => {};
    const Reply = (): ReactNode => {
      const [shown, setShown] = useState(text);
      append = (token) => setShown(shown + token);
      return <Markdown isStreaming>{shown}</Markdown>;
    };
    const app = mount(
      <Pad flexGrow={1} follow>
        <Reply />
      </Pad>,
    );
    await new Promise(setImmediate);
    total += await app.time((step) => append(tokens[step - 1]), TOKENS);
  }
  return total / REPLIES;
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

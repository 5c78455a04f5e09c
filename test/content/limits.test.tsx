import { readFileSync } from "node:fs";
import { Code, Diff, Markdown } from "react-curses/content";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { type Random, seeded } from "../support/random.js";
import { randomMarkdown } from "./random-documents.js";
import { shown } from "./support.js";

const SEEDS = Number(process.env.CONTENT_SEEDS ?? 60);
const GIT_SHOW = readFileSync(new URL("fixtures/git-show.patch", import.meta.url), "utf8");
const JUNK = [
  "\n",
  "\r",
  "@@ ",
  "-",
  "+",
  " ",
  "9999",
  "\\ ",
  '"',
  "\x1b]52;c;eA==\x07",
  "\x9b2J",
  "\ud800",
  "\t",
];

/** Cuts stretches out of a text, repeats others, and puts junk in. */
function damage({ int, pick }: Random, whole: string): string {
  let text = whole;
  for (let count = int(1, 5); count > 0; count--) {
    const at = int(0, text.length);
    const other = text.slice(int(0, text.length)).slice(0, int(1, 80));
    text =
      text.slice(0, at) + pick(["", other, pick(JUNK)]) + text.slice(at + pick([0, 1, int(0, 80)]));
  }
  return text;
}

test("damaged documents and patches draw at any width, and never command the terminal", async () => {
  const junk = JUNK.join("");
  const app = render([<Markdown key={0}>{junk}</Markdown>, <Diff key={1} after={junk} />], {
    rows: 60,
  });
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seeded(seed);
    const width = random.pick([0, 1, 2, 7, 30, 80]);
    const [text, patch] = [damage(random, randomMarkdown(random)), damage(random, GIT_SHOW)];
    app.rerender(
      <Markdown width={width} isStreaming={random.chance(0.5)}>
        {text}
      </Markdown>,
    );
    await app.settle();
    app.rerender(<Diff width={width} patch={patch} view={random.pick(["unified", "split"])} />);
    await app.settle();
  }
  const sent = app.stdout.writes.join("");
  expect(sent).toContain("^[]52;");
  expect(sent).not.toMatch(/\x1b\]52|\x9b/);
  app.unmount();
  await app.waitUntilExit();
});

test("past the limit of nesting, the rest of the line shows as written and the document goes on", () => {
  expect(shown(<Markdown>{`${">".repeat(30)} *deep*\n\n*after*`}</Markdown>, 80)).toBe(
    `${"│ ".repeat(25)}>>>>> *deep*\n\nafter`,
  );
});

test.for([
  ["quotes", ">".repeat(100_000)],
  ["items", "- ".repeat(50_000).concat("a")],
  ["brackets", "[".repeat(19_000)],
  ["images", `${"![".repeat(3000)}a${"](b)".repeat(3000)}`],
  ["emphases", `${"*a **a ".repeat(1400)}b${" a** a*".repeat(1400)}`],
  ["columns", `${"|a".repeat(5000)}\n${"|-".repeat(5000)}\n${"b\n".repeat(100)}`],
  ["letters in a line of code", `\`\`\`js\n${"a".repeat(200_000)}\n\`\`\``],
])("thousands of %s do not stop it", ([, text]) => {
  expect(shown(<Markdown isStreaming>{`${text}\n\n**end**`}</Markdown>, 500)).toMatch(/\nend$/);
});

test("past the limit of size, all is plain text", () => {
  const plain = (node) => {
    const app = render(node);
    return [app.lastFrame().split("\n")[0], app.cell(0, 0).color];
  };
  const [long, tall] = [`${"x".repeat(999)}\n`.repeat(1000), " \n".repeat(30_000)];
  expect(plain(<Markdown>{`# a\n${long}`}</Markdown>)).toEqual(["# a", undefined]);
  expect(plain(<Markdown>{`# a\n${tall}`}</Markdown>)).toEqual(["# a", undefined]);
  expect(plain(<Markdown>{`*a*\n${long.slice(0, 20_000)}`}</Markdown>)[0]).toBe("*a*");
  expect(plain(<Code language="js">{`let\n${long}`}</Code>)).toEqual(["let", undefined]);
  expect(plain(<Diff patch={`--- a\n+++ a\n@@ -1,30000 +1,30000 @@\n${tall}`} />)).toEqual([
    "--- a",
    undefined,
  ]);
});

import type { ReactElement } from "react";
import { Markdown } from "react-curses/content";
import { render } from "react-curses/testing";
import { expect, test, vi } from "vitest";
import { parser } from "../../src/content/markdown/parser.js";
import { Reader } from "../../src/content/markdown/reader.js";
import { rows } from "../support/app.js";
import { seeded } from "../support/random.js";
import { randomCuts, randomMarkdown } from "./random-documents.js";
import { allCells, shown } from "./support.js";

const SEEDS = Number(process.env.CONTENT_SEEDS ?? 150);
const SCREEN = { rows: 80, columns: 40 };
const streaming = (text: string) => <Markdown isStreaming>{text}</Markdown>;

test("any chunking ends in the same cells as the whole", () => {
  for (let seed = 0; seed < SEEDS / 10; seed++) {
    const random = seeded(seed);
    const text = randomMarkdown(random, 12);
    const app = render(null, SCREEN);
    for (const cut of randomCuts(random, text)) app.rerender(streaming(text.slice(0, cut)));
    app.rerender(<Markdown>{text}</Markdown>);
    const whole = render(<Markdown>{text}</Markdown>, SCREEN);
    expect(allCells(app, 40), `seed ${seed}`).toEqual(allCells(whole, 40));
    app.unmount();
    whole.unmount();
  }
});

test("any chunking reads as the whole does, and what was called final never changes", () => {
  for (let seed = 1000; seed < 1000 + SEEDS; seed++) {
    const random = seeded(seed);
    const text = randomMarkdown(random);
    const reader = new Reader({});
    const final = [];
    for (const cut of randomCuts(random, text)) {
      const { pieces, finalLength } = reader.read(text.slice(0, cut), true);
      final.push(...pieces.flat(2).slice(final.length, finalLength));
    }
    const whole = new Reader({}).read(text, false).pieces.flat(2);
    expect(reader.read(text, false).pieces.flat(2), `seed ${seed}`).toEqual(whole);
    expect(final, `seed ${seed}`).toEqual(whole.slice(0, final.length));
  }
});

const TOKENS = [
  " word",
  " word",
  "ing",
  " é1",
  "  two",
  ",",
  ".",
  " ",
  " 7",
  " www.a.com",
  "\u00a0",
];

test("words that are added without the parser read as they do with it", () => {
  const parse = vi.spyOn(parser.block, "parse");
  let unparsed = 0;
  for (let seed = 2000; seed < 2000 + SEEDS; seed++) {
    const random = seeded(seed);
    const reader = new Reader({ highlight: false });
    const document = randomMarkdown(random, random.int(1, 3)).slice(0, 300);
    let text = "";
    let taken = 0;
    for (const cut of randomCuts(random, document).slice(-6)) {
      const tokens = Array.from({ length: random.int(0, 3) }, () => random.pick(TOKENS));
      for (const token of [document.slice(taken, cut), ...tokens]) {
        text += token;
        parse.mockClear();
        const { pieces } = reader.read(text, true);
        if (parse.mock.calls.length === 0) unparsed++;
        const afresh = new Reader({ highlight: false }).read(text, true);
        expect(pieces, JSON.stringify(text)).toEqual(afresh.pieces);
      }
      taken = cut;
    }
  }
  parse.mockRestore();
  expect(unparsed).toBeGreaterThan(SEEDS);
});

test.for([
  "[a]: /1\n\nb\n\n[a]:",
  "# a #",
  "a **b**",
  "a *",
  "a \\",
  "a &amp",
  "a <b",
  "a b@c.",
  "a https://b.",
])("a word that follows %j reads as it does in the whole", (start) => {
  for (const token of TOKENS) {
    const reader = new Reader({});
    reader.read(start, true);
    expect(reader.read(start + token, true)).toEqual(new Reader({}).read(start + token, true));
  }
});

const REPLY = rows(
  "# A **title**",
  "",
  "Some **bold *and* more**, `a*b`, ~~no~~ &amp; \\* [a link](https://example.com/x) 👍",
  "and <https://example.com>.",
  "",
  "Underlined",
  "---",
  "- one",
  "- [x] two",
  "",
  "- three",
  "  1. inner",
  "",
  "> quoted",
  "",
  "```js",
  "let a = 1;",
  "```",
  "",
  "| first | other |",
  "|-------|-------|",
  "| 1     | 2     |",
  "",
  "[label]: https://example.com 'title'",
  "",
  "End.",
);

test("letter by letter, nothing that has shown ever moves or goes", () => {
  const app = render(null, { rows: 40, columns: 100 });
  const whole = shown(<Markdown>{REPLY}</Markdown>, 100).split("\n");
  for (let cut = 0; cut <= REPLY.length; cut++) {
    app.rerender(streaming(REPLY.slice(0, cut)));
    // A table's bottom border does move down.
    const moved = app
      .lastFrame()
      .split("\n")
      .filter((row, y) => !whole[y].startsWith(row) && !row.startsWith("└"));
    expect(moved, REPLY.slice(0, cut)).toEqual([]);
  }
  expect(app.lastFrame().split("\n")).toEqual(whole);
});

test("a mark that never closes holds the text back only for a while", () => {
  const text = `see *.ts ${"and so on ".repeat(20)}`;
  expect(shown(streaming("see *.ts and"))).toBe("see");
  expect(shown(streaming(text), 300)).toBe(text.trim());
});

test("final blocks are handed over once, leave the frame, and wait for a link's definition", async () => {
  const handed: ReactElement[] = [];
  const view = (text: string, isStreaming = true) => (
    <Markdown isStreaming={isStreaming} onFinalBlocks={(blocks) => handed.push(...blocks)}>
      {text}
    </Markdown>
  );
  const app = render(null);
  const step = async (node: ReactElement) => {
    app.rerender(node);
    await app.settle();
    return [shown(handed), app.lastFrame()];
  };
  const start = "one\n\n[two][x]\n\nthree\n";
  const whole = `${start}\n[x]: https://example.com\n\nfour\n`;
  expect(await step(view(start))).toEqual(["one", "\n[two][x]\n\nthree"]);
  expect(await step(view(whole))).toEqual(["one\n\ntwo\n\nthree", "\nfour"]);
  expect(await step(view(whole, false))).toEqual(["one\n\ntwo\n\nthree\n\nfour", ""]);
  handed.length = 0;
  expect(await step(view(`${whole}again`))).toEqual(["one\n\ntwo\n\nthree", "\nfour again"]);
});

test("a text that is replaced is read afresh", () => {
  const app = render(streaming("one\n\ntwo\n\nthree\n"));
  app.rerender(streaming("one\n\nTWO\n"));
  expect(app.lastFrame()).toBe("one\n\nTWO");
});

test.for([
  ["paragraphs", "", "some words\n\n"],
  ["a list", "", "- an item\n"],
  ["a list in a quote's item", "> 1. outer\n", ">    - an item\n"],
  ["a fence in an item", "- ```js\n", "  let a = 1;\n"],
  ["a table", "a|b\n-|-\n", "1|2\n"],
])("in %s, a token makes anew only the last few pieces", ([, start, line]) => {
  const reader = new Reader({});
  const text = start + line.repeat(600);
  const before = new Set(reader.read(text, true).pieces.flat(2));
  const after = reader.read(text + line, true).pieces.flat(2);
  expect(after.length).toBe(before.size + 1);
  expect(after.filter((piece) => !before.has(piece)).length).toBeLessThan(10);
});

test.for([true, false])(
  "text past the limit is handed over too (streamed: %s)",
  async (streams) => {
    const handed: ReactElement[] = [];
    const reply = (text: string, isStreaming: boolean) => (
      <Markdown isStreaming={isStreaming} onFinalBlocks={(blocks) => handed.push(...blocks)}>
        {text}
      </Markdown>
    );
    const start = "first\n\nsecond\n\n";
    const app = render(reply(streams ? start : "", true));
    app.rerender(reply(`${start}${"\n".repeat(30_000)}last`, false));
    await app.settle();
    expect(app.lastFrame()).toBe("");
    expect(shown(handed).split(/\n+/)).toEqual(["first", "second", "last"]);
  },
);

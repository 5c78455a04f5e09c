import { Code, codeBlocks, Markdown } from "react-curses/content";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { rows } from "../support/app.js";
import { allCells, cellAt, shown } from "./support.js";

test("lines are numbered, keep their tabs and blank lines, and wrap beside the gutter", () => {
  const code = (
    <Code lineNumbers firstLine={9}>
      {"a\tb\r\n\r\n0123456789abcdef\n"}
    </Code>
  );
  expect(shown(code, 14)).toBe(rows(" 9  a       b", "10", "11  0123456789", "    abcdef"));
  expect(shown(<Code wrap="truncate">0123456789</Code>, 5)).toBe("0123…");
});

test.for([
  ["ts", "const"],
  ["Python", "def"],
  ["src/main.rs", "fn"],
  ["build/Dockerfile", "FROM"],
  ["c++", "return"],
])("in %s, %s has a colour", ([language, word]) => {
  expect(render(<Code language={language}>{`${word} x`}</Code>).cell(0, 0).color).toBeDefined();
});

test.for([
  { language: "klingon" },
  { language: "constructor" },
  {},
  { language: "js", highlight: false },
])("with %j it is plain", (props) => {
  const app = render(<Code {...props}>{"const a = '<&amp;>';"}</Code>);
  expect([app.lastFrame(), app.cell(0, 0).color]).toEqual(["const a = '<&amp;>';", undefined]);
});

test("a long comment keeps its colour to its end, and no further", () => {
  const text = `/* first\n${"const\n".repeat(40)}last */\nafter('<&amp;>')\nplain`;
  const app = render(<Code language="js">{text}</Code>, { rows: 50 });
  expect(cellAt(app, "last").color).toBe(cellAt(app, "first").color);
  expect(cellAt(app, "<&amp;>").color).not.toBe(cellAt(app, "first").color);
  expect(cellAt(app, "plain").color).toBeUndefined();
});

test("a highlighter is never given much at once, however long a comment stays open", () => {
  const lengths: number[] = [];
  const highlight = (code: string) => void lengths.push(code.length);
  const text = `/*\n${`${"a".repeat(999)}\n`.repeat(40)}`;
  const code = (
    <Code language="js" highlight={highlight}>
      {text}
    </Code>
  );
  expect(shown(code, 1000)).toBe(text.trimEnd());
  expect(lengths).toEqual([17_002, 16_999, 5999]);
});

test("after an edit above, the lines below are coloured again", () => {
  const text = "let a = 1;\n".repeat(20);
  const app = render(<Code language="js">{`\n${text}`}</Code>);
  const edited = <Code language="js">{`/*\n${text}`}</Code>;
  app.rerender(edited);
  expect(allCells(app, 10)).toEqual(allCells(render(edited), 10));
});

test("a highlighter of one's own gives colours, but cannot change the text", () => {
  const highlight = (code: string, language: string) =>
    language === "own"
      ? code.split("\n").map((text) => [{ text: text.replace("b", "B"), color: "red" as const }])
      : undefined;
  const app = render(
    <Markdown highlight={highlight}>{"```own\na\nb\n```\n```js\nlet\n```"}</Markdown>,
  );
  expect([cellAt(app, "a").color, cellAt(app, "b").color]).toEqual(["red", undefined]);
  expect(cellAt(app, "let").color).toBeDefined();
});

test("blocks are coloured only as far as they are shown", () => {
  let colored = 0;
  const highlight = (code: string) => {
    colored += code.split("\n").length;
  };
  const blocks = codeBlocks("line\n".repeat(10_000), { highlight, lineNumbers: true });
  expect(shown(blocks[1].element)).toBe("    2  line");
  expect([blocks.length, colored]).toEqual([10_000, 1024]);
});

test("a bad prop is an error that names it", () => {
  expect(() => shown(<Code firstLine={1.5} />)).toThrow(/<Code>.*firstLine.*whole number/);
});

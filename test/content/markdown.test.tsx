import { Pad, Row, Text } from "react-curses";
import { Markdown, markdownBlocks, SearchMarks } from "react-curses/content";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { rows } from "../support/app.js";
import { cellAt, shown } from "./support.js";

const show = (text: string, columns?: number) => shown(<Markdown>{text}</Markdown>, columns);

test("blocks are set apart, and wrap inside their quotes and items", () => {
  const text = rows(
    "Title",
    "=====",
    "soft",
    "break, hard  ",
    "break",
    "- an item that wraps",
    "  - inner",
    "",
    "    ```",
    "    a  b",
    "    ```",
    "- [x] done",
    "- [ ] still to be done",
    "",
    "9) nine",
    "9) ten",
    "> a quote that wraps",
    ">",
    "> > inner",
    "***",
  );
  expect(show(text, 16)).toBe(
    rows(
      "Title",
      "",
      "soft break, hard",
      "break",
      "",
      "• an item that",
      "  wraps",
      "  ◦ inner",
      "",
      "      a  b",
      "[x] done",
      "[ ] still to be",
      "    done",
      "",
      "9. nine",
      "10. ten",
      "",
      "│ a quote that",
      "│ wraps",
      "│",
      "│ │ inner",
      "",
      "────────────────",
    ),
  );
});

test("a table aligns its columns, wraps the widest first, and then rules off its rows", () => {
  const text =
    "| id | name | note |\n|--:|:-:|--|\n| 1 | A | one two three |\n| 22 | 日本語 | a\\|b |";
  expect(show(text, 26)).toBe(
    rows(
      "┌────┬────────┬──────────┐",
      "│ id │  name  │ note     │",
      "├────┼────────┼──────────┤",
      "│  1 │   A    │ one two  │",
      "│    │        │ three    │",
      "├────┼────────┼──────────┤",
      "│ 22 │ 日本語 │ a|b      │",
      "└────┴────────┴──────────┘",
    ),
  );
  expect(show("a|b\n-|-")).toBe(rows("┌───┬───┐", "│ a │ b │", "└───┴───┘"));
});

test("a table breaks no word while another column can wrap between its own", () => {
  const text = "| unbreakable | a b c d e f g h i |\n|-|-|";
  expect(shown(<Markdown width={24}>{text}</Markdown>)).toBe(
    rows(
      "┌─────────────┬────────┐",
      "│ unbreakable │ a b c  │",
      "│             │ d e f  │",
      "│             │ g h i  │",
      "└─────────────┴────────┘",
    ),
  );
});

test("a picture shows its description, set apart from the text", () => {
  const app = render(<Markdown>{"See ![a cat](cat.png) ![](https://example.com/b.png)"}</Markdown>);
  expect(app.lastFrame()).toBe("See a cat image");
  expect(cellAt(app, "a cat")).toMatchObject({ italic: true, href: undefined });
  expect(cellAt(app, "image").href).toBe("https://example.com/b.png");
});

test("a table with no room for its columns shows as records, until it has", async () => {
  const table = (width: number) => (
    <Markdown width={width}>{"name|size\n-|-\nfirst|1\nlast|2"}</Markdown>
  );
  const app = render(table(12));
  const rule = "─".repeat(12);
  expect(app.lastFrame()).toBe(
    rows(rule, "name: first", "size: 1", rule, "name: last", "size: 2", rule),
  );
  app.rerender(table(30));
  await app.waitFor("│ first │ 1    │");
});

test("addresses can be written out, except those that the text already gives", () => {
  const text = "[a](https://x.org) <https://y.org> [b](b.md) [c](#c)";
  expect(shown(<Markdown showAddresses>{text}</Markdown>, 60)).toBe(
    "a (https://x.org) https://y.org b (b.md) c",
  );
});

test("emphasis, code and fences have their styles", () => {
  const app = render(
    <Markdown>{"# head\n***both*** ~~gone~~ `span`\n```js\nlet plain\n```"}</Markdown>,
  );
  expect(cellAt(app, "head")).toMatchObject({ bold: true, underline: true });
  expect(cellAt(app, "both")).toMatchObject({ bold: true, italic: true });
  expect(cellAt(app, "gone")).toMatchObject({ strikethrough: true, bold: false });
  expect(cellAt(app, "span").color).toBeDefined();
  expect(cellAt(app, "let").color).toBeDefined();
  expect(cellAt(app, "plain").color).toBeUndefined();
});

test.for([
  ["[text](https://example.com/a?b=1&amp;c)", "https://example.com/a?b=1&c"],
  ["[text](MAILTO:a@example.com)", "MAILTO:a@example.com"],
  ["![text](file:///a.png)", "file:///a.png"],
  ["[text]\n\n[TEXT]: http://example.com", "http://example.com"],
  ["[text](<http://example.com/\x1b\\\x07>)", "http://example.com/%1B%5C%07"],
  ["[text](javascript:alert(1))", undefined],
  ["[text](ssh://example.com)", undefined],
  ["[text](../page.md)", undefined],
])("%j links to %s", ([text, href]) => {
  const app = render(<Markdown>{text}</Markdown>);
  expect([app.lastFrame(), app.cell(0, 0).href]).toEqual(["text", href]);
});

test("a bare address is a link, and a file's name is not", () => {
  const app = render(<Markdown>See https://example.com/a_b_c. Or README.md</Markdown>);
  expect(cellAt(app, "https").href).toBe("https://example.com/a_b_c");
  expect(cellAt(app, "README").href).toBeUndefined();
});

test("HTML and controls show as text, and entities as their characters", () => {
  expect(show("<div>\n*a*\n</div>\n\n<b>&lt;&copy;</b> \x1b[2J &#27;\n```\n\x1b]0;x\x07")).toBe(
    rows("<div>", "*a*", "</div>", "", "<b><©</b> ^[[2J \ufffd", "", "  ^[]0;x^G"),
  );
});

test("it wraps at a pad's viewport and beside a neighbour", () => {
  const text = <Markdown>one two three</Markdown>;
  expect(shown(<Pad>{text}</Pad>, 8)).toBe("one two\nthree");
  expect(
    shown(
      <Row>
        <Text flexShrink={0}>a: </Text>
        {text}
      </Row>,
      11,
    ),
  ).toBe("a: one two\n   three");
});

test("children are joined, and any that are not text are an error", () => {
  expect(
    shown(
      <Markdown>
        **{2}** {null}items
      </Markdown>,
    ),
  ).toBe("2 items");
  expect(shown(<Markdown />)).toBe("");
  expect(() => shown(<Markdown>{<Text />}</Markdown>)).toThrow(/<Markdown>.*children.*text/);
  expect(() => shown(<Markdown width="wide" />)).toThrow(/<Markdown>.*width/);
});

test("blocks show as the whole does, and give their text and headings", () => {
  const text = "## A *title*\n- one\n- two\n\na|b\n-|-\n1|2";
  const blocks = markdownBlocks(text);
  expect(shown(blocks.map((block) => block.element))).toBe(show(text));
  expect(blocks.map((block) => block.text)).toEqual(["A title", "one", "two", "a\tb", "1\t2"]);
  expect(blocks.map((block) => block.line)).toEqual([0, 1, 2, 4, 6]);
  expect(blocks.flatMap((block) => block.heading ?? [])).toEqual([{ level: 2, title: "A title" }]);
});

test("search marks cross styles and keep them", () => {
  const app = render(
    <SearchMarks pattern={/B C|x*/i}>
      <Markdown>a **b** c d</Markdown>
    </SearchMarks>,
  );
  expect([..."a b c d"].map((_, x) => (app.cell(0, x).inverse ? "#" : ".")).join("")).toBe(
    "..###..",
  );
  expect(app.cell(0, 2).bold).toBe(true);
});

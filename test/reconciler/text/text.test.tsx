import { Box, Column, Row, renderToString, Text, textWidth, wrapText } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test } from "vitest";
import { renderOnEmulator, rows } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";

afterEach(cleanup);

describe("content", () => {
  test("bare strings and numbers work in any container, and neighbours make one line", () => {
    const tree = (count: number) => (
      <Box>
        Count: {count}
        <Row>
          {0}
          <Text>|</Text>right
        </Row>
        {false}
        {null}
        last
      </Box>
    );
    const app = render(tree(9), { columns: 12 });
    app.rerender(tree(10));
    expect(app.lastFrame()).toBe(
      rows("┌──────────┐", "│Count: 10 │", "│0|right   │", "│last      │", "└──────────┘"),
    );
  });

  test("a text can change between a string, nested texts and nothing", () => {
    const app = render(<Text>plain</Text>);
    for (const [children, frame] of [
      [
        <Text key="a" bold>
          nested
        </Text>,
        "nested",
      ],
      [["two ", 2], "two 2"],
      [null, ""],
      [["a", <Text key="b">b</Text>, "c"], "abc"],
      ["plain", "plain"],
    ] as const) {
      app.rerender(<Text>{children}</Text>);
      expect(app.lastFrame()).toBe(frame);
    }
  });

  test.each([
    ["a\tb\tc", "a       b       c"],
    ["a\r\nb", "a\nb"],
    ["a\rb", "a\nb"],
    ["\ufeffa", "a"],
    ["a\ud800b", "a\ufffdb"],
    ["a\x1b[2Jb\x07", "a^[[2Jb^G"],
  ])("%j shows as %j", (text, frame) => {
    expect(render(<Text>{text}</Text>).lastFrame()).toBe(frame);
  });

  test.each(["\x1b[2J", "\x1b]0;owned\x07", "\x1b]", "\x9b2J", "\x9d0;owned\x9c", "\x1bP+q"])(
    "%j commands nothing as text, title or link",
    async (text) => {
      const { emulator } = renderOnEmulator(
        <Box title={text}>
          <Text>first</Text>
          <Text>{text}</Text>
          <Text ansi>{text}</Text>
          <Text href={`https://example.com/\x1b\\${text}`}>link</Text>
          <Text>last</Text>
        </Box>,
      );
      const titles: string[] = [];
      emulator.xterm.onTitleChange((title) => titles.push(title));
      await emulator.settled();
      const lines = emulator.lines();
      expect([lines[1], lines[4], lines[5]].map((line) => line.replace(/ /g, ""))).toEqual([
        "│first│",
        "│link│",
        "│last│",
      ]);
      expect(titles).toEqual([]);
      expect(emulator.writes.join("")).not.toMatch(/[\x07\x80-\x9f]/);
    },
  );

  test.each(["❤️", "👨‍👩‍👧", "🇳🇿", "e\u0301", "क्षि", "น้ำ", "日本"])(
    "borders line up around %s",
    async (text) => {
      const { emulator } = renderOnEmulator(
        <Box>{`${text} ${text}`}</Box>,
        {},
        new Emulator(3, 20),
      );
      await emulator.settled();
      expect([0, 1, 2].map((y) => emulator.cell(y, 19)?.getChars())).toEqual(["┐", "│", "┘"]);
    },
  );
});

describe("wrapping", () => {
  const text = "the quick brown fox";
  test.each([
    ["wrap", ["the quick", "brown fox"]],
    ["hard", ["the quick b", "rown fox"]],
    ["truncate", ["the quick …"]],
    ["truncate-end", ["the quick …"]],
    ["truncate-start", ["… brown fox"]],
    ["truncate-middle", ["the q…n fox"]],
  ] as const)("%s", (wrap, lines) => {
    expect(renderToString(<Text wrap={wrap}>{text}</Text>, { columns: 11 })).toBe(rows(...lines));
    expect(wrapText(text, 11, wrap)).toEqual(lines);
  });

  test("a word longer than the line is broken, but never inside a wide character", () => {
    expect(wrapText("abcdefg", 3)).toEqual(["abc", "def", "g"]);
    expect(wrapText("日本語", 3)).toEqual(["日", "本", "語"]);
    expect(textWidth("日本\nabcde")).toBe(5);
  });

  test("lines are aligned", () => {
    const tree = (
      <>
        <Text textAlign="center">{"ab\nabcd"}</Text>
        <Text textAlign="right">ab</Text>
      </>
    );
    expect(renderToString(tree, { columns: 8 })).toBe(rows("   ab", "  abcd", "      ab"));
  });

  test("text that grows pushes its neighbours on, and text that shrinks gives the room back", () => {
    const tree = (words: string) => (
      <>
        <Text>{words}</Text>
        <Text>end</Text>
      </>
    );
    const app = render(tree("one"), { columns: 5 });
    app.rerender(tree("one two"));
    expect(app.lastFrame()).toBe(rows("one", "two", "end"));
    app.rerender(tree("one"));
    expect(app.lastFrame()).toBe(rows("one", "end"));
  });
});

describe("styles", () => {
  test("nested styles add up, and false switches one off", () => {
    const { cell } = render(
      <Column backgroundColor="blue">
        <Text bold color="red">
          a
          <Text italic>
            b
            <Text bold={false} color="green">
              c
            </Text>
          </Text>
          d
        </Text>
      </Column>,
    );
    expect(cell(0, 0)).toMatchObject({
      bold: true,
      italic: false,
      color: "red",
      backgroundColor: "blue",
    });
    expect(cell(0, 1)).toMatchObject({ bold: true, italic: true, color: "red" });
    expect(cell(0, 2)).toMatchObject({ bold: false, italic: true, color: "green" });
    expect(cell(0, 3)).toMatchObject({ bold: true, italic: false, color: "red" });
    expect(cell(0, 40)).toMatchObject({ text: " ", backgroundColor: "blue" });
  });

  test.each([
    ["redBright", "redBright"],
    ["grey", "gray"],
    [208, 208],
    ["ansi256(67)", 67],
    ["#369", "#336699"],
    ["rgb(1, 2, 3)", "#010203"],
    ["default", undefined],
  ] as const)("the colour %s", (color, named) => {
    expect(render(<Text color={color}>a</Text>).cell(0, 0).color).toBe(named);
  });

  test("attributes and links reach the terminal", async () => {
    const { emulator } = renderOnEmulator(
      <Text>
        <Text bold>a</Text>
        <Text dimColor>b</Text>
        <Text italic>c</Text>
        <Text underline="curly">d</Text>
        <Text strikethrough>e</Text>
        <Text inverse>f</Text>
        <Text href="https://example.com/">g</Text>
      </Text>,
    );
    await emulator.settled();
    const tests = [
      "isBold",
      "isDim",
      "isItalic",
      "isUnderline",
      "isStrikethrough",
      "isInverse",
    ] as const;
    const found = tests.map((_, x) => tests.filter((name) => emulator.cell(0, x)?.[name]()));
    expect(found).toEqual(tests.map((name) => [name]));
    expect(emulator.writes[0]).toContain("\x1b]8;;https://example.com/\x1b\\");
  });

  test("ansi reads colour codes, drops other sequences, and ends with its element", () => {
    const app = render(
      <Text>
        <Text ansi>{"\x1b[1;31ma\x1b[38;2;1;2;3mb\x1b[0mc\x1b[2J\x1b[48;5;208md"}</Text>e
      </Text>,
    );
    expect(app.lastFrame()).toBe("abcde");
    expect(app.cell(0, 0)).toMatchObject({ bold: true, color: "red" });
    expect(app.cell(0, 1)).toMatchObject({ bold: true, color: "#010203" });
    expect(app.cell(0, 2)).toMatchObject({ bold: false, color: undefined });
    expect([3, 4].map((x) => app.cell(0, x).backgroundColor)).toEqual([208, undefined]);
  });

  test.each([
    ["a keyboard mode that ends as colour codes do", "\x1b[>4;2m"],
    ["the end of that mode", "\x1b[>4;m"],
    ["a code between the bright foregrounds and backgrounds", "\x1b[98m"],
  ])("ansi takes no look from %s", (_name, sequence) => {
    const app = render(<Text ansi>{`\x1b[31ma${sequence}a`}</Text>);
    expect(app.lastFrame()).toBe("aa");
    expect(app.cell(0, 1)).toEqual(app.cell(0, 0));
  });
});

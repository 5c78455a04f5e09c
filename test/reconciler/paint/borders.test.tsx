import type { ReactNode } from "react";
import { Box, Column, HLine, Row, renderToString, Spacer, Text, VLine } from "react-curses";
import { ACS_DIAMOND } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { rows } from "../../support/app.js";

afterEach(cleanup);

const draw = (node: ReactNode, columns = 5) => renderToString(node, { columns });

test.each([
  ["single", "┌───┐", "│a  │", "└───┘"],
  ["double", "╔═══╗", "║a  ║", "╚═══╝"],
  ["round", "╭───╮", "│a  │", "╰───╯"],
  ["bold", "┏━━━┓", "┃a  ┃", "┗━━━┛"],
  ["ascii", "+---+", "|a  |", "+---+"],
] as const)("a %s border", (style, ...lines) => {
  expect(draw(<Box borderStyle={style}>a</Box>)).toBe(rows(...lines));
});

test("a border or any of its sides can be left off", () => {
  expect(draw(<Box borderStyle="none">a</Box>)).toBe("a");
  expect(
    draw(
      <Box borderLeft={false} borderBottom={false}>
        a
      </Box>,
    ),
  ).toBe(rows("────┐", "a   │"));
});

test("a border takes the characters of wborder, or a style of one's own", () => {
  expect(
    draw(
      <Box ls="l" rs="r" ts="t" bs="b" tl="1" tr="2" bl={0} br={ACS_DIAMOND}>
        a
      </Box>,
    ),
  ).toBe(rows("1ttt2", "la  r", "└bbb◆"));
  const style = {
    topLeft: "1",
    top: "t",
    topRight: "2",
    right: "r",
    bottomRight: "4",
    bottom: "b",
    bottomLeft: "3",
    left: "l",
  };
  expect(draw(<Box borderStyle={style}>a</Box>)).toBe(rows("1ttt2", "la  r", "3bbb4"));
});

test("a title is aligned and cut to fit", () => {
  const top = (node: ReactNode) => draw(node, 12).split("\n")[0];
  expect(top(<Box title="ab" />)).toBe("┌─ ab ─────┐");
  expect(top(<Box title="ab" titleAlign="center" />)).toBe("┌─── ab ───┐");
  expect(top(<Box title="ab" titleAlign="right" />)).toBe("┌───── ab ─┐");
  expect(top(<Box title="a very long title" />)).toBe("┌a very lo…┐");
});

test("the border's colour is not that of the content", () => {
  const { cell } = render(
    <Box borderColor="red" title="t" titleColor="green">
      a
    </Box>,
  );
  expect([cell(0, 0).color, cell(0, 3).color, cell(1, 1).color]).toEqual([
    "red",
    "green",
    undefined,
  ]);
});

const grid = (join: boolean, middle = true) => (
  <Box>
    <Row>
      a<Spacer />
      <VLine join={join} />
      <Spacer />b
    </Row>
    {middle && <HLine join={join} />}
    <Row>
      c<Spacer />
      <VLine join={join} />
      <Spacer />d
    </Row>
  </Box>
);

test("lines join borders and each other", () => {
  expect(draw(grid(true), 7)).toBe(rows("┌──┬──┐", "│a │ b│", "├──┼──┤", "│c │ d│", "└──┴──┘"));
  expect(draw(grid(false), 7)).toBe(rows("┌─────┐", "│a │ b│", "│─────│", "│c │ d│", "└─────┘"));
});

test("a line that goes takes its joints with it", () => {
  const app = render(grid(true), { columns: 7 });
  app.rerender(grid(true, false));
  expect(app.lastFrame()).toBe(rows("┌──┬──┐", "│a │ b│", "│c │ d│", "└──┴──┘"));
});

test("a single line joins a double border", () => {
  expect(
    draw(
      <Box borderStyle="double">
        <HLine />
      </Box>,
    ),
  ).toBe(rows("╔═══╗", "╟───╢", "╚═══╝"));
});

test("a line takes a length and a character, and never joins users' text", () => {
  expect(draw(<HLine length={3} ch="=" />)).toBe("===");
  expect(
    draw(
      <Row>
        <Text>│</Text>
        <HLine />
      </Row>,
    ),
  ).toBe("│────");
});

test("running out of room clips, and is no error", async () => {
  expect(
    draw(
      <Column>
        <Box height={0}>a</Box>b
      </Column>,
    ),
  ).not.toContain("a");
  expect(draw(<Box height={3}>{"a\nb\nc"}</Box>)).toBe(rows("┌───┐", "│a  │", "└───┘"));
  const app = render(grid(true), { rows: 1, columns: 1 });
  expect(app.lastFrame()).toBe("┌");
  await app.resize(0, 0);
  expect(app.lastFrame().split("\n")[0]).toHaveLength(80);
});

import { Box, Column, Row, renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { expect, test, vi } from "vitest";

const lines = (node: React.ReactNode, columns = 10) =>
  renderToString(node, { columns }).split("\n");

test("visible overflow puts content on the border and beyond, along the axes asked for", () => {
  const box = (props: object) => (
    <Column height={4}>
      <Box width={4} height={3} {...props}>
        <Text position="absolute" top={-1} width={6}>
          {"abcdef\ng\nh\ni"}
        </Text>
      </Box>
    </Column>
  );
  expect(lines(box({}))).toEqual(["┌──┐", "│g │", "└──┘"]);
  expect(lines(box({ overflow: "visible" }))).toEqual(["┌abcdef", "│g │", "└h─┘", " i"]);
  expect(lines(box({ overflowY: "visible" }))).toEqual(["┌ab┐", "│g │", "└h─┘", " i"]);
});

test("a dropdown that hangs out of its row takes clicks, and leaves nothing behind", async () => {
  const onClick = vi.fn();
  const menu = (isOpen: boolean) => (
    <Column height={3}>
      <Row overflow="visible">
        menu
        {isOpen && (
          <Text position="absolute" top={1} onClick={onClick}>
            {"one\ntwo"}
          </Text>
        )}
      </Row>
    </Column>
  );
  const app = await render(menu(true));
  expect(app.lastFrame()).toBe("menu\none\ntwo");
  await app.click("two");
  expect(onClick).toHaveBeenCalledOnce();
  await app.rerender(menu(false));
  expect(app.lastFrame()).toBe("menu");
});

test("each side of a border has its own look, and the corners go with the top and bottom", () => {
  const node = (
    <Box
      height={3}
      borderColor="red"
      borderLeftColor="green"
      borderBottomDimColor
      borderTopBackgroundColor="blue"
    />
  );
  expect(renderToString(node, { columns: 3, ansi: true }).split("\n")).toEqual([
    "\x1b[44m\x1b[31m┌─┐\x1b[39m\x1b[49m",
    "\x1b[32m│\x1b[39m \x1b[31m│\x1b[39m",
    "\x1b[31m\x1b[2m└─┘\x1b[22m\x1b[39m",
  ]);
});

test("aspectRatio gives the side that has no size", () => {
  const rows = ["┌────┐", "│    │", "└────┘"];
  expect(lines(<Box height={3} aspectRatio={2} />)).toEqual(rows);
  expect(lines(<Box aspectRatio={2} />, 6)).toEqual(rows);
  expect(
    lines(
      <Row>
        <Box width={6} aspectRatio={2} />
      </Row>,
    ),
  ).toEqual(rows);
});

test("a transform gets each wrapped row with its codes, and its error ends the app", () => {
  const node = (
    <Text transform={(line, index) => `${index} ${line}\x1b[2J`}>
      hello <Text bold>world</Text>
    </Text>
  );
  expect(renderToString(node, { columns: 8, ansi: true })).toBe("0 hello\n1 \x1b[1mworld\x1b[22m");
  const broken = () => JSON.parse("{");
  expect(() => renderToString(<Text transform={broken}>a</Text>)).toThrow(SyntaxError);
});

test("ansi keeps links, and drops every other sequence", () => {
  const link = "\x1b]8;;https://a.example\x07a\x1b]8;;\x07";
  const others = "\x1b7\x1b)0\x1bP1$q\x1b\\\x1b_G\x1b\\\x1b]0;t\x07\x1bc";
  expect(renderToString(<Text ansi>{`${link}${others}b`}</Text>, { ansi: true })).toBe(`${link}b`);
});

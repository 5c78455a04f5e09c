import { Box, Column, HLine, Pad, Row, Scrollbar, Text, VLine } from "react-curses";
import { render } from "react-curses/testing";
import { describe, expect, test } from "vitest";
import { highlighted, rowsOf } from "../../widgets/support.js";

const SIZE = { rows: 4, columns: 8 };

test.for<[object, string[]]>([
  [{}, ["┌─┬─┐", "├─┼─┤", "└─┴─┘"]],
  [{ join: false }, ["┌───┐", "│─│─│", "└───┘"]],
  [{ ch: "*" }, ["┌───┐", "│***│", "└───┘"]],
  [{ lineStyle: "double", join: false }, ["┌───┐", "│═║═│", "└───┘"]],
])("lines with %j", ([props, wanted]) => {
  const box = (
    <Box width={5} height={3}>
      <HLine {...props} />
      <VLine position="absolute" left={1} {...props} />
    </Box>
  );
  expect(rowsOf(render(box, SIZE))).toEqual(wanted);
});

test("a box with no props has a border, and one whose title changes shows the new one", () => {
  expect(rowsOf(render(<Box />, SIZE))).toEqual(["┌──────┐", "└──────┘"]);
  const app = render(<Box title="a" />, SIZE);
  app.rerender(<Box title="b" />);
  expect(rowsOf(app)[0]).toMatch(/^┌\W*b\W*┐$/);
});

test("a container hides what is under it only if it has a background", () => {
  const over = (props: object) => (
    <Column>
      <Text>abcd</Text>
      <Column position="absolute" left={1} width={2} height={1} {...props} />
    </Column>
  );
  expect(render(over({ color: "red" }), SIZE).lastFrame()).toBe("abcd");
  expect(render(over({ backgroundColor: "red" }), SIZE).lastFrame()).toBe("a  d");
});

test("a pad's bar is in its last column, and a pad with none paints nothing there", () => {
  const pad = (scrollbar: boolean) => (
    <Pad height={2} width={3} marginLeft={2} scrollbar={scrollbar}>
      {"abc\nd\ne\nf"}
    </Pad>
  );
  expect(rowsOf(render(pad(true), SIZE))).toEqual(["  ab█", "  d │"]);
  expect(rowsOf(render(pad(false), SIZE))).toEqual(["  abc", "  d"]);
});

test("a scrollbar asks for a whole position", async () => {
  const asked = [];
  const app = render(
    <Row flexGrow={1}>
      <Scrollbar scrollY={99} maxScrollY={6} onScroll={(position) => asked.push(position)} />
    </Row>,
    SIZE,
  );
  await app.click(3, 0);
  await app.click(1, 0);
  expect(asked).toEqual([{ scrollY: 2, maxScrollY: 6, scrollX: 0, maxScrollX: 0 }]);
});

describe("a selection", () => {
  const page = (text: string, props = {}) => (
    <Column selectable paddingTop={1} paddingLeft={2}>
      <Text {...props}>{text}</Text>
    </Column>
  );
  async function selected(props = {}) {
    const app = render(page("abc\ndef\nghi", props), SIZE);
    await app.drag("b", "e");
    return app;
  }

  test("inverts just its cells, and turns inverse ones back", async () => {
    expect(highlighted(await selected())).toEqual(["bc", "de"]);
    expect(highlighted(await selected({ inverse: true }))).toEqual(["a", "f", "ghi"]);
  });

  test.for([
    ["stays when the text after it changes", "abc\ndeX", ["bc", "de"]],
    ["goes when its own text does", "abc\ndXf\nghi", []],
  ] as const)("%s", async ([, text, wanted]) => {
    const app = await selected();
    app.rerender(page(text));
    expect(highlighted(app)).toEqual(wanted);
  });
});

test("an error in a text's transform ends the app", async () => {
  const transform = () => {
    throw new Error("no such line");
  };
  const run = async () => render(<Text {...{ transform }}>a</Text>, SIZE).waitUntilExit();
  await expect(run()).rejects.toThrow("no such line");
});

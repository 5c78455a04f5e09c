import { Box, Row, renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { Button, List } from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { countedItems, highlighted, numbered, rowsOf } from "./support.js";

const SMALL = { rows: 4, columns: 10 };

describe("size", () => {
  test("fills a column between its neighbours, and follows a resize", async () => {
    const app = render(
      <>
        <Text>head</Text>
        <List items={numbered(9)} renderItem={(item) => <Text>{item}</Text>} />
        <Text>foot</Text>
      </>,
      SMALL,
    );
    expect(app.frames).toHaveLength(1);
    expect(rowsOf(app)).toEqual(["head", "item 0   █", "item 1   │", "foot"]);
    await app.resize(11, 10);
    expect(rowsOf(app)).toEqual(["head", ...numbered(9), "foot"]);
  });

  test("leaves the border of a box that does not grow on the screen", () => {
    const app = render(
      <Box>
        <List items={numbered(99)} scrollbar={false} />
      </Box>,
      { rows: 5, columns: 8 },
    );
    expect(rowsOf(app)).toEqual(["┌──────┐", "│item 0│", "│item 1│", "│item 2│", "└──────┘"]);
  });

  test("keeps to a given width in a row, and to a given height in a column", () => {
    const app = render(
      <>
        <Row>
          <List items={["a"]} width={3} />
          <List items={["b"]} />
        </Row>
        <List items={["c"]} height={2} />
        <Text>foot</Text>
      </>,
      { rows: 9 },
    );
    expect(rowsOf(app)).toEqual(["a  b", "c", "", "foot"]);
  });

  test("a given height gives way only with flexShrink", () => {
    const list = <List items={numbered(9)} height={9} flexShrink={1} defaultValue={8} />;
    expect(rowsOf(render(list, { rows: 2, columns: 8 }))).toEqual(["item 7 │", "item 8 █"]);
  });

  test("inline, it is as tall as its items, up to most of the screen", () => {
    const options = { inline: true, rows: 8 };
    expect(rowsOf(render(<List items={numbered(2)} />, options))).toEqual(numbered(2));
    expect(rowsOf(render(<List items={numbered(99)} scrollbar={false} />, options))).toEqual(
      numbered(6),
    );
  });

  test("plain output has every row, up to a thousand", () => {
    expect(renderToString(<List items={numbered(40)} />).split("\n")).toEqual(numbered(40));
    expect(renderToString(<List items={countedItems(1e6, String)} />).split("\n")).toHaveLength(
      1000,
    );
  });

  test("items can be several rows high", async () => {
    const app = render(
      <List
        items={["a", "b", "c"]}
        itemHeight={2}
        renderItem={(item) => `${item}\n-`}
        scrollbar={false}
        autoFocus
      />,
      SMALL,
    );
    await app.press("end");
    expect(rowsOf(app)).toEqual(["b", "-", "c", "-"]);
    await app.click(1, 0);
    expect(highlighted(app)).toEqual(["b", "-"]);
  });
});

describe("cursor", () => {
  test("keys move it, and the view follows", async () => {
    const onChange = vi.fn();
    const app = render(<List items={numbered(20)} onChange={onChange} autoFocus />, SMALL);
    await app.press("up", "down", "pagedown");
    expect(rowsOf(app)).toEqual(["item 4   │", "item 5   █", "item 6   │", "item 7   │"]);
    expect(highlighted(app)).toEqual(["item 5"]);
    await app.press("end", "down", "pageup", "home");
    expect(onChange.mock.calls).toEqual([1, 5, 19, 15, 0].map((at) => [at, `item ${at}`]));
  });

  test("each key of one read sees what the one before left", async () => {
    const onSelect = vi.fn();
    const app = render(<List items={numbered(9)} onSelect={onSelect} autoFocus />);
    app.stdin.write("\x1b[B\x1b[B\r");
    await app.settle();
    expect(onSelect.mock.calls).toEqual([["item 2", 2]]);
  });

  test("a controlled one moves only with its value, which is clamped", async () => {
    const app = render(<List items={numbered(9)} value={2} autoFocus />, SMALL);
    await app.press("down");
    expect(highlighted(app)).toEqual(["item 2"]);
    app.rerender(<List items={numbered(9)} value={50} autoFocus />);
    expect(highlighted(app)).toEqual(["item 8"]);
    app.rerender(<List items={numbered(2)} value={50} autoFocus />);
    expect(rowsOf(app)).toEqual(numbered(2));
  });

  test("the wheel and the scrollbar move the view alone, and a key brings it back", async () => {
    const app = render(<List items={numbered(20)} autoFocus />, SMALL);
    await app.wheel(0, 0);
    expect(rowsOf(app)[0]).toMatch("item 3");
    await app.drag({ y: 0, x: 9 }, { y: 3, x: 9 });
    expect(rowsOf(app)).toEqual(["item 16  │", "item 17  │", "item 18  │", "item 19  █"]);
    await app.press("up");
    expect(highlighted(app)).toEqual(["item 0"]);
  });

  test("a click focuses and moves, and a double click selects", async () => {
    const onSelect = vi.fn();
    const app = render(<List items={numbered(3)} onSelect={onSelect} />, SMALL);
    await app.click("item 1");
    expect(highlighted(app)).toEqual(["item 1"]);
    await app.doubleClick(3, 0);
    await app.doubleClick("item 2");
    expect(onSelect.mock.calls).toEqual([["item 2", 2]]);
  });

  test("it is still seen when the focus is elsewhere", () => {
    const app = render(
      <>
        <List items={numbered(3)} defaultValue={1} />
        <Button label="OK" autoFocus />
      </>,
    );
    expect([0, 1, 2].map((y) => app.cell(y, 0).bold)).toEqual([false, true, false]);
  });
});

test("Space and a click on the mark choose several items", async () => {
  const onMarkedChange = vi.fn();
  const app = render(
    <List
      items={["a", "b", "c"]}
      multiple
      defaultMarked={[2]}
      onMarkedChange={onMarkedChange}
      autoFocus
    />,
  );
  await app.press("space");
  await app.click(2, 1);
  await app.click("b");
  expect(rowsOf(app)).toEqual(["[x] a", "[ ] b", "[ ] c"]);
  expect(onMarkedChange.mock.calls).toEqual([[[0, 2]], [[0]]]);
});

test("an item is one row of text, whatever it holds", () => {
  const items = ["a\nb\tc", "\x1b[2J", { label: "label" }, 7, null, "much too long"];
  expect(rowsOf(render(<List items={items} />, { columns: 10 }))).toEqual([
    "a b c",
    "^[[2J",
    "label",
    "7",
    "",
    "much too …",
  ]);
});

test("an empty list shows its emptyText", () => {
  expect(rowsOf(render(<List items={[]} emptyText="No files" />))).toEqual(["No files"]);
});

test("a key reads as many of a million items as of a thousand", async () => {
  const readsOf = async (length: number) => {
    const items = countedItems(length, String);
    const app = render(<List items={items} multiple autoFocus />, SMALL);
    await app.press("down", "pagedown", "space", "end");
    expect(highlighted(app)).toEqual([`[ ] ${length - 1}`.replace("999999", "9999…")]);
    return items.reads;
  };
  const few = await readsOf(1000);
  expect(few).toBeLessThan(100);
  expect(await readsOf(1_000_000)).toBe(few);
});
